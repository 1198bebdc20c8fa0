title: Delve exiles cards for generic mana
note: Each pays for one (702.66a).
source: CR 702.66a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Grave Eel: {type: Creature — Fish, cost: "{2}{U}", power: 4, toughness: 4, text: Delve}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: delve, card: Grave Eel}
    graveyard:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
    mana: {U: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: delve}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    delve: {zone: battlefield}
    bear: {zone: exile}
    ox: {zone: exile}
  unread: []
