title: A planeswalker with loyalty X that was not cast enters with none
note: >-
  Off the stack X is 0 (107.3g), so it enters with no loyalty and is put into the graveyard (704.5i).
source: CR 107.3g, 704.5i
tags: [entering, near-miss]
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
  - move: {object: sefa, to: battlefield}
expect:
  objects: {sefa: {zone: graveyard}}
  passes: [[704.5i]]
