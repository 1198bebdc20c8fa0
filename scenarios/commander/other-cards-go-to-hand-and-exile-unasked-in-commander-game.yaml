title: Other cards go to hand and exile unasked in a Commander game
note: Only a commander is redirected, under 903.9b and under the older rule alike.
source: CR 903.9b
tags: [commander, near-miss]
variants: [commander]
options: {commanderRule: replacement}
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
    command:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
actions:
  - move: {object: bear, to: hand}
  - move: {object: ox, to: exile}
  - cast: {player: Ann, object: gen}
  - resolve: top
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: hand}
    ox: {zone: exile}
    gen: {zone: battlefield}
