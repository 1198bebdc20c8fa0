title: A prepare spell is not cast from the hand
note: Only the copy can be cast (722.3).
source: CR 722.3
tags: [casting, faces, near-miss]
cards:
  Ink Scholar: {type: Creature — Wizard, cost: "{1}{U}", power: 2, toughness: 2, text: This creature enters prepared., back: {name: Quick Lesson, type: Sorcery, cost: "{U}", text: You gain 2 life.}}
players:
  - name: Ann
    hand:
      - {id: prep, card: Ink Scholar}
  - name: Bob
actions:
  - cast: {player: Ann, object: prep, face: Quick Lesson}
expect:
  status: settled
  refused: [1]
  objects:
    prep: {zone: hand}
  unread: []
