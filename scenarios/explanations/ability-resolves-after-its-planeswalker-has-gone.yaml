title: An ability resolves after its planeswalker has gone
note: It exists apart from its source (113.7a).
source: CR 113.7a
tags: [explanations]
cards:
  Wandering Sage: {type: Planeswalker — Sage, loyalty: 3, text: "+1: You gain 1 life.\n−3: You gain 5 life."}
players:
  - name: Ann
    battlefield: [Wandering Sage]
  - name: Bob
actions:
  - activate: {player: Ann, object: wandering-sage, ability: 2}
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 25}}
