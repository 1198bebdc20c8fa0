title: Tapping an opponent's creature is seen, and a tie is not more
note: >-
  Ann's own Bear does not count, and both players have two creatures.
source: CR 603.2, 603.4
tags: [triggers]
cards:
  Frost Clerk:
    type: Creature — Wizard
    cost: '{1}{U}'
    power: 1
    toughness: 1
    text: "Whenever you tap an untapped creature an opponent controls, you gain 1 life.\nAt the beginning of your end step, if you control more creatures than each other player, you gain 10 life."
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Brief Chill: {type: Instant, cost: '{U}', text: Tap target creature.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: frost, card: Frost Clerk}, {id: bear, card: Moss Bear}]
    hand: [{id: chill, card: Brief Chill}, {id: chill2, card: Brief Chill}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}, {id: mouse, card: Reed Mouse}]
actions:
  - {cast: {player: Ann, object: chill, targets: [ox]}}
  - {resolve: all}
  - {cast: {player: Ann, object: chill2, targets: [bear]}}
  - {resolve: all}
  - {advance: {turn: 2, step: upkeep}}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 21}}
