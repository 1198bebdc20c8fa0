title: Learning without a discard assumes no Lesson
note: A position holds no cards outside the game.
source: CR 701.48a
tags: [looking]
cards:
  Short Study: {type: Sorcery, cost: '{1}', text: Learn.}
  Tin Cup: {type: Artifact, cost: '{2}'}
players:
  - name: Ann
    hand:
      - {id: it, card: Short Study}
      - {id: cup, card: Tin Cup}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: false}
expect:
  assumed: [Ann]
  objects:
    cup: {zone: hand}
  unread: []
  question: null
