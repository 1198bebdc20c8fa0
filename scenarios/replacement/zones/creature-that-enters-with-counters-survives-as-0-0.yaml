title: A creature that enters with counters survives as a 0/0
note: The counters are there as it enters (614.1c), before 704.5f is checked.
source: CR 614.1c, 704.5f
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
    hand:
      - {id: hydra, card: Puddle Hydra}
  - name: Bob
actions:
  - cast: {player: Ann, object: hydra, x: 3}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {hydra: {zone: battlefield, counters: {"+1/+1": 3}, power: 3, toughness: 3}}
  passes: []
