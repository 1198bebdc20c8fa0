title: A locked door is unlocked for its mana cost
note: It is a special action (709.5e), and the other door does not trigger again.
source: CR 709.5e
tags: [casting, faces]
options: {mana: tracked}
cards:
  Tea Room // Drill Hall: {name: Tea Room, type: Enchantment — Room, cost: "{1}{W}", text: "When you unlock this door, you gain 3 life.", back: {name: Drill Hall, type: Enchantment — Room, cost: "{3}{W}", text: Creatures you control get +1/+1.}}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: room, card: Tea Room // Drill Hall}
    battlefield:
      - {id: bear, card: Moss Bear}
    mana: {W: 6}
  - name: Bob
actions:
  - cast: {player: Ann, object: room, face: Tea Room}
  - resolve: all
  - special: {player: Ann, object: room, do: unlock, face: Drill Hall}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {power: 3, toughness: 3}
  players:
    Ann: {life: 23, mana: {}}
  unread: []
