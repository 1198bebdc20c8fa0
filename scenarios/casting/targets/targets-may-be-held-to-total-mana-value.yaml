title: Targets may be held to a total mana value
note: Two and one fit, and four and one do not (601.2c).
source: CR 601.2c
tags: [casting, targets]
cards:
  Small Revival: {type: Sorcery, cost: "{2}{W}", text: Return any number of target creature cards with total mana value 4 or less from your graveyard to the battlefield.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: raise, card: Small Revival}
    graveyard:
      - {id: bear, card: Moss Bear}
      - {id: imp, card: Cinder Imp}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: raise, targets: [ox, imp]}
  - cast: {player: Ann, object: raise, targets: [bear, imp]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    bear: {zone: battlefield}
    imp: {zone: battlefield}
    ox: {zone: graveyard}
  unread: []
