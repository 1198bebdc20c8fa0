title: Shroud stops its controller too
note: Nobody can target it (702.18a), with a spell or an ability.
source: CR 702.18a
tags: [stack, targets]
cards:
  Mist Hare: {type: Creature — Rabbit, cost: "{G}", power: 1, toughness: 1, text: Shroud}
  Spark Tender:
    type: Creature — Wizard
    cost: "{2}{R}"
    power: 1
    toughness: 1
    text: "{T}: This creature deals 1 damage to any target."
  Sap Surge: {type: Instant, cost: "{G}", text: Target creature gets +3/+3 until end of turn.}
players:
  - name: Ann
    battlefield:
      - {id: shy, card: Mist Hare}
      - {id: pinger, card: Spark Tender}
    hand:
      - {id: grow, card: Sap Surge}
  - name: Bob
actions:
  - cast: {player: Ann, object: grow, targets: [shy]}
  - activate: {player: Ann, object: pinger, targets: [shy]}
expect:
  status: settled
  refused: [1, 2]
  objects: {pinger: {tapped: false}}
  stack: []
