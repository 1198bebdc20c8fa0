title: An effect adds one copy, however many are made
note: "Two copies become three."
source: CR 614.1a
tags: [copies]
cards:
  Quiet Sip: {type: Instant, cost: '{W}', text: "You gain 1 life."}
  Echo Rod: {type: Artifact, cost: '{U}', text: "If you would copy a spell one or more times, instead copy it that many times plus an additional time. You may choose new targets for the additional copy."}
  Triple Echo: {type: Instant, cost: '{U}', text: "Copy target instant spell twice."}
players:
  - name: Ann
    battlefield: [{id: rod, card: Echo Rod}]
    hand: [{id: sip, card: Quiet Sip}, {id: echo, card: Triple Echo}]
  - name: Bob
actions:
  - cast: {player: Ann, object: sip}
  - cast: {player: Ann, object: echo, targets: [sip]}
  - resolve: all
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 24}}
