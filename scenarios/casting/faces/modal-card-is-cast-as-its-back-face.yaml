title: A modal card is cast as its back face
note: It costs what that face does, and enters with it up (712.11b).
source: CR 712.11b
tags: [casting, faces]
options: {mana: tracked}
cards:
  Harvest Keeper: {type: Creature — God, cost: "{2}{G}", power: 3, toughness: 3, back: {name: Harvest Horn, type: Artifact, cost: "{1}", text: Creatures you control get +1/+0.}}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: god, card: Harvest Keeper}
    battlefield:
      - {id: bear, card: Moss Bear}
    mana: {G: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: god, face: Harvest Horn}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    god: {zone: battlefield, face: back}
    bear: {power: 3, toughness: 2}
  players:
    Ann: {mana: {}}
  unread: []
