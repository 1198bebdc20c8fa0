title: An ability that returns another card from the graveyard works on the battlefield
note: >-
  The ability moves some other card out of the graveyard, not the Sexton, so 113.6m does not tie it to that zone. It
  works where a permanent's abilities do (113.6).
source: CR 113.6, 113.6m
tags: [stack, costs]
cards:
  Barrow Sexton:
    type: Creature — Human
    cost: '{2}{B}'
    power: 2
    toughness: 2
    text: >-
      {T}: Return target creature card with mana value less than or equal to the number of +1/+1 counters on this
      creature from your graveyard to the battlefield.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - {id: sexton, card: Barrow Sexton, counters: {+1/+1: 3}}
    graveyard:
      - {id: elk, card: Dale Elk}
  - name: Bob
actions:
  - activate: {player: Ann, object: sexton, targets: [elk]}
  - resolve: all
expect:
  refused: []
  objects: {elk: {zone: battlefield}, sexton: {tapped: true}}
