title: A creature with X counters put onto the battlefield gets none
note: X is 0 when it was not cast (107.3g), so 704.5f applies.
source: CR 107.3g, 704.5f
tags: [replacement, zones]
cards:
  Puddle Hydra:
    type: Creature — Hydra
    cost: "{X}{G}"
    power: 0
    toughness: 0
    text: This creature enters with X +1/+1 counters on it.
players:
  - name: Ann
    graveyard:
      - {id: hydra, card: Puddle Hydra}
  - name: Bob
actions:
  - move: {object: hydra, to: battlefield}
expect:
  status: settled
  objects: {hydra: {zone: graveyard}}
  passes: [["704.5f"]]
