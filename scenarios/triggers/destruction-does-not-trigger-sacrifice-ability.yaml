title: Destruction does not trigger a sacrifice ability
note: Only the sacrifice counts (701.21a).
source: CR 701.21a
tags: [triggers, near-miss]
cards:
  Tithe Altar: {type: Artifact, cost: "{2}", text: "Whenever you sacrifice a permanent, you gain 1 life."}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: altar, card: Tithe Altar}
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - destroy: bear
  - sacrifice: ox
expect:
  status: settled
  stack: [altar]
