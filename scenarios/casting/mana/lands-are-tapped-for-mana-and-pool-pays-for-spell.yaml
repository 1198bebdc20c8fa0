title: Lands are tapped for mana, and the pool pays for a spell
note: Mana abilities do not use the stack (605.3b, 601.2h).
source: CR 605.3b, 601.2h
tags: [casting, mana]
options: {mana: tracked}
cards:
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: bear, card: Moss Bear}
    battlefield:
      - {id: forest, card: Forest}
      - {id: mountain, card: Mountain}
  - name: Bob
actions:
  - activate: {player: Ann, object: forest}
  - activate: {player: Ann, object: mountain}
  - cast: {player: Ann, object: bear}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
    forest: {tapped: true}
  players:
    Ann: {mana: {}}
  unread: []
