title: A counter doubler applies to a creature as it enters
note: Entering with counters counts as having them put on it (122.6, 616.2).
source: CR 122.6, 616.2
tags: [replacement, amounts]
cards:
  Season of Plenty:
    type: Enchantment
    cost: "{3}{G}"
    text: >-
      If one or more +1/+1 counters would be put on a creature you control, twice that many +1/+1 counters are put
      on it instead.
  Puddle Hydra:
    type: Creature — Hydra
    cost: "{X}{G}"
    power: 0
    toughness: 0
    text: This creature enters with X +1/+1 counters on it.
players:
  - name: Ann
    battlefield:
      - {id: season, card: Season of Plenty}
    hand:
      - {id: hydra, card: Puddle Hydra}
  - name: Bob
actions:
  - cast: {player: Ann, object: hydra, x: 2}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {hydra: {counters: {"+1/+1": 4}}}
