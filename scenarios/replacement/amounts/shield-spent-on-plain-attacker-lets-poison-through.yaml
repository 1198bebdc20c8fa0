title: A shield spent on the plain attacker lets the poison through
note: >-
  Bob has the shield prevent 2 of the Elk's 3 damage (615.7), and gets two poison counters from the Tick.
source: CR 615.7
tags: [replacement, amounts]
cards:
  Thin Veil:
    type: Instant
    cost: '{W}'
    text: Prevent the next 2 damage that would be dealt to you this turn.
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
choices:
  - {ask: prevent, pick: elk}
expect:
  status: settled
  players: {Bob: {life: 19, counters: {poison: 2}}}
