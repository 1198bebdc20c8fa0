title: A Room enters with the door that was cast unlocked
note: That door triggers (709.5d, 709.5h), and the locked one has no text (709.5).
source: CR 709.5d, 709.5h, 709.5
tags: [casting, faces]
cards:
  Tea Room // Drill Hall: {name: Tea Room, type: Enchantment — Room, cost: "{1}{W}", text: "When you unlock this door, you gain 3 life.", back: {name: Drill Hall, type: Enchantment — Room, cost: "{3}{W}", text: Creatures you control get +1/+1.}}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: room, card: Tea Room // Drill Hall}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: room, face: Tea Room}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {power: 2, toughness: 2}
  players:
    Ann: {life: 23}
  unread: []
