title: "One word \"target\" cannot take the same creature twice"
note: "The two targets must differ (601.2c), and \"up to\" allows just one."
source: CR 601.2c
tags: [stack, targets]
cards:
  Double Frost: {type: Instant, cost: "{1}{U}", text: Tap up to two target creatures.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: frost, card: Double Frost}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
actions:
  - cast: {player: Ann, object: frost, targets: [bear, bear]}
  - cast: {player: Ann, object: frost, targets: [ox]}
  - resolve: top
expect:
  status: settled
  refused: [1]
  objects: {ox: {tapped: true}, bear: {tapped: false}}
