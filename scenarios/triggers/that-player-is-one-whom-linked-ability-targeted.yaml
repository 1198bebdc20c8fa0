title: That player is the one whom the linked ability targeted
source: CR 607.2
tags: [triggers]
cards:
  Loan Shade: {type: Creature — Shade, cost: '{B}', power: 1, toughness: 1, text: "When this creature enters, target player loses 4 life.\nWhen this creature leaves the battlefield, that player gains 3 life."}
players:
  - name: Ann
    hand: [{id: shade, card: Loan Shade}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: shade}}
  - {resolve: all}
  - {destroy: shade}
  - {resolve: all}
choices:
  - {ask: targets, pick: [Bob]}
expect:
  question: null
  unread: []
  refused: []
  players: {Bob: {life: 19}}
