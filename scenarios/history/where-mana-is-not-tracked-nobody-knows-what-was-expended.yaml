title: Where mana is not tracked, nobody knows what was expended
note: >-
  The trigger is reported, and not guessed at.
source: CR 700.14
tags: [history]
cards:
  Thrifty Raccoon:
    type: Creature — Raccoon
    cost: '{1}{G}'
    power: 2
    toughness: 2
    text: Whenever you expend 3, you gain 1 life.
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [{id: coon, card: Thrifty Raccoon}]
    hand: [{id: ox, card: Crag Ox}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: ox}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: [coon]
