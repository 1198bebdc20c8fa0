title: Demonstrate that is declined gives nobody a copy
note: "The opponent copies only if the caster does."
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
  - {ask: may, pick: false}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 22}, Bob: {life: 20}}
