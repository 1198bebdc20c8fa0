title: Two switches cancel
note: Each applies in layer 7d (613.4d), and the second undoes the first.
source: CR 613.4d
tags: [layers, power-and-toughness]
cards:
  Shoal Crab: {type: Creature — Crab, cost: "{1}{U}", power: 1, toughness: 5}
  Topsy Turn: {type: Instant, cost: "{U}", text: Switch target creature's power and toughness until end of turn.}
players:
  - name: Ann
    battlefield:
      - {id: crab, card: Shoal Crab}
    hand:
      - {id: first, card: Topsy Turn}
      - {id: second, card: Topsy Turn}
  - name: Bob
actions:
  - cast: {player: Ann, object: first, targets: [crab]}
  - resolve: top
  - cast: {player: Ann, object: second, targets: [crab]}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {crab: {power: 1, toughness: 5}}
