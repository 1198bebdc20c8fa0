title: A planeswalker with loyalty X enters with the X that was paid
note: >-
  Entering with its printed loyalty is a replacement effect (306.5b), which uses the spell's X (107.3m). Five counters
  pay for the ability and leave one.
source: CR 306.5b, 107.3m
tags: [entering]
cards:
  Sefa the Unmeasured:
    type: Legendary Planeswalker — Sefa
    cost: '{X}{B}{B}'
    loyalty: X
    text: '−4: Each opponent loses 3 life.'
players:
  - name: Ann
    hand:
      - {id: sefa, card: Sefa the Unmeasured}
  - name: Bob
actions:
  - cast: {player: Ann, object: sefa, x: 5}
  - resolve: all
  - activate: {player: Ann, object: sefa}
  - resolve: all
expect:
  refused: []
  players: {Bob: {life: 17}}
  objects: {sefa: {zone: battlefield, loyalty: 1}}
