title: An ability is targeted by the kind of its source
note: Only the artifact fits (113.7).
source: CR 113.7
tags: [casting, targets]
cards:
  Rust Word: {type: Instant, cost: "{G}", text: Counter target activated ability from an artifact source.}
  Twofold Dial: {type: Artifact, cost: "{2}", text: "{T}: Choose one —\n• You gain 1 life.\n• Target player loses 1 life."}
  Tea Monk: {type: Creature — Monk, cost: "{W}", power: 1, toughness: 1, text: "{2}: You gain 1 life."}
players:
  - name: Ann
    hand:
      - {id: stifle, card: Rust Word}
    battlefield:
      - {id: dial, card: Twofold Dial}
      - {id: monk, card: Tea Monk}
  - name: Bob
actions:
  - activate: {player: Ann, object: monk}
  - cast: {player: Ann, object: stifle, targets: [monk]}
  - activate: {player: Ann, object: dial, modes: [1]}
  - cast: {player: Ann, object: stifle, targets: [dial]}
  - resolve: all
expect:
  status: settled
  refused: [2]
  players:
    Ann: {life: 21}
  unread: []
