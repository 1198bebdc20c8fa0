title: Damage on a permanent that is no longer a creature is harmless
note: The damage stays marked (120.6), but 704.5g and 704.5h apply only to creatures.
source: CR 120.6, 704.5g, 704.5h
tags: [state-checks, creatures, near-miss]
cards:
  Dull Idol: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    battlefield:
      - {id: idol, card: Dull Idol, damage: 5, deathtouched: true}
  - name: Bob
expect:
  status: settled
  objects: {idol: {zone: battlefield, damage: 5}}
  passes: []
