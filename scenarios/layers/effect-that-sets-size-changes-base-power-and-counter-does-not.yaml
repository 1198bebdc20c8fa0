title: An effect that sets a size changes the base power, and a counter does not
note: >-
  Only the Mouse has more than its base power.
source: CR 208.4b
tags: [layers]
cards:
  Proud Scout:
    type: Creature — Cat
    cost: '{1}{G}'
    power: 1
    toughness: 1
    text: Whenever a creature you control with power greater than its base power attacks, you gain 1 life.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Great Form: {type: Instant, cost: '{G}', text: Target creature has base power and toughness 5/5 until end of turn.}
turn: {number: 3}
players:
  - name: Ann
    battlefield:
      - {id: scout, card: Proud Scout}
      - {id: bear, card: Moss Bear}
      - {id: mouse, card: Reed Mouse, counters: {+1/+1: 1}}
    hand: [{id: form, card: Great Form}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: form, targets: [bear]}}
  - {resolve: all}
  - {attack: {bear: Bob, mouse: Bob}}
  - {advance: main2}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 21}}
