title: Demonstrate gives a copy to its caster and to an opponent
note: "Each copy is its maker's."
source: CR 702.144a
tags: [keywords]
cards:
  Open Lesson: {type: Sorcery, cost: '{U}', text: "Demonstrate\nYou gain 2 life."}
players:
  - name: Ann
    hand: [{id: lesson, card: Open Lesson}]
  - name: Bob
actions:
  - cast: {player: Ann, object: lesson}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 24}, Bob: {life: 22}}
