title: Restricted mana pays for what it names
note: It is spent on a creature spell (106.6).
source: CR 106.6
tags: [casting, mana]
options: {mana: tracked}
cards:
  Beast Den: {type: Land, text: "{T}: Add {G}{G}. Spend this mana only to cast creature spells."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: den, card: Beast Den}
    hand:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - activate: {player: Ann, object: den}
  - cast: {player: Ann, object: bear}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
  unread: []
