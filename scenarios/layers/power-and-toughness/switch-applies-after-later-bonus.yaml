title: A switch applies after a later bonus
note: "Layer 7d is last (613.4d): the 1/5 becomes 3/5 and then 5/3."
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
      - {id: flip, card: Topsy Turn}
  - name: Bob
actions:
  - cast: {player: Ann, object: flip, targets: [crab]}
  - resolve: top
  - effect: {object: crab, text: gets +2/+0, until: end-of-turn}
expect:
  status: settled
  refused: []
  objects: {crab: {power: 5, toughness: 3}}
