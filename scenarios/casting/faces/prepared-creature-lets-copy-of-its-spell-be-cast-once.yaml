title: A prepared creature lets a copy of its spell be cast once
note: Casting the copy unprepares it (722.3c).
source: CR 722.3c
tags: [casting, faces]
cards:
  Ink Scholar: {type: Creature — Wizard, cost: "{1}{U}", power: 2, toughness: 2, text: This creature enters prepared., back: {name: Quick Lesson, type: Sorcery, cost: "{U}", text: You gain 2 life.}}
players:
  - name: Ann
    hand:
      - {id: prep, card: Ink Scholar}
  - name: Bob
actions:
  - cast: {player: Ann, object: prep}
  - resolve: all
  - cast: {player: Ann, object: prep, face: Quick Lesson}
  - resolve: all
  - cast: {player: Ann, object: prep, face: Quick Lesson}
expect:
  status: settled
  refused: [5]
  objects:
    prep: {zone: battlefield}
  players:
    Ann: {life: 22, graveyard: 0}
  unread: []
