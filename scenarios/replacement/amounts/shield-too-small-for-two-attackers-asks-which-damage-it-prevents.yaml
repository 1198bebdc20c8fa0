title: A shield too small for two attackers asks which damage it prevents
note: >-
  Two sources deal damage to Bob at once and the shield can't stop it all, so he chooses (615.7). It matters, since one
  has infect.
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
expect:
  status: waiting
  question: {ask: prevent, about: Bob, player: Bob}
