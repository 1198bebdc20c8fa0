title: A shield large enough for every source asks nothing
note: >-
  The shield covers all 5 damage, so there is no choice to make under 615.7.
source: CR 615.7
tags: [replacement, amounts, near-miss]
cards:
  Thin Veil:
    type: Instant
    cost: '{W}'
    text: Prevent the next 5 damage that would be dealt to you this turn.
  Blight Tick:
    type: Creature — Insect
    cost: '{1}{B}'
    power: 2
    toughness: 1
    text: Infect
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: tick, card: Blight Tick}
  - name: Bob
    hand:
      - {id: veil, card: Thin Veil}
actions:
  - attack: {elk: Bob, tick: Bob}
  - pass: Ann
  - cast: {player: Bob, object: veil}
  - resolve: all
  - advance: main2
expect:
  status: settled
  players: {Bob: {life: 20, counters: {}}}
