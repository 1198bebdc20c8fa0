title: Activating as though with haste allows no attack
note: The effect covers only abilities (609.4).
source: CR 609.4
tags: [casting, activating, near-miss]
cards:
  Brisk Elixir: {type: Artifact, cost: "{3}", text: You may activate abilities of creatures you control as though those creatures had haste.}
  Herb Gatherer: {type: Creature — Druid, cost: "{G}", power: 1, toughness: 1, text: "{T}: You gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: elixir, card: Brisk Elixir}
      - {id: tapper, card: Herb Gatherer, summoningSick: true}
  - name: Bob
actions:
  - attack: {tapper: Bob}
expect:
  status: settled
  refused: [1]
  unread: []
