title: An activated ability has modes too
note: They are chosen as it is activated (700.2a).
source: CR 700.2a
tags: [casting, modes]
cards:
  Twofold Dial: {type: Artifact, cost: "{2}", text: "{T}: Choose one —\n• You gain 1 life.\n• Target player loses 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: dial, card: Twofold Dial}
  - name: Bob
actions:
  - activate: {player: Ann, object: dial, modes: [2], targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 20}
    Bob: {life: 19}
  unread: []
