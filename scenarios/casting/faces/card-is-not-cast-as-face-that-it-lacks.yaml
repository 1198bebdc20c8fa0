title: A card is not cast as a face that it lacks
note: Only a face of the card can be chosen (601.3e).
source: CR 601.3e
tags: [casting, faces, near-miss]
cards:
  Shy Clerk: {type: Creature — Human, cost: "{W}", power: 1, toughness: 1, back: {name: Night Clerk, type: Creature — Horror, power: 4, toughness: 4}}
players:
  - name: Ann
    hand:
      - {id: dfc, card: Shy Clerk}
  - name: Bob
actions:
  - cast: {player: Ann, object: dfc, face: Night Clerk}
expect:
  status: settled
  refused: [1]
  objects:
    dfc: {zone: hand}
  unread: []
