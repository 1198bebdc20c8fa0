title: A door is not unlocked outside a main phase
note: Unlocking needs sorcery timing (116.2m).
source: CR 116.2m
tags: [casting, faces, near-miss]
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
  - advance: end
  - special: {player: Ann, object: room, do: unlock, face: Drill Hall}
expect:
  status: settled
  refused: [4]
  objects:
    bear: {power: 2, toughness: 2}
  unread: []
