title: Any number of exiled spells are cast in turn
note: Each is cast as the effect resolves (608.2g), and a land is not.
source: CR 608.2g
tags: [casting, permissions]
cards:
  Wild Windfall: {type: Sorcery, cost: "{4}{R}", text: Exile the top three cards of your library. You may cast any number of spells from among them without paying their mana costs.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: storm, card: Wild Windfall}
    library:
      - {id: bear, card: Moss Bear}
      - {id: forest, card: Forest}
      - {id: ox, card: Hill Ox}
      - {id: imp, card: Cinder Imp}
  - name: Bob
actions:
  - cast: {player: Ann, object: storm}
  - resolve: all
choices:
  - {ask: may, pick: true}
  - {ask: choose, pick: [ox]}
  - {ask: choose, pick: [bear]}
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
    ox: {zone: battlefield}
    forest: {zone: exile}
  unread: []
