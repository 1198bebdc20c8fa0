title: Old damage kills a permanent that becomes a creature again
note: Damage stays marked on a noncreature (120.6) and counts for 704.5g once it has a toughness.
source: CR 120.6, 704.5g
tags: [state-checks, creatures]
cards:
  Dull Idol: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    battlefield:
      - {id: idol, card: Dull Idol, damage: 2}
  - name: Bob
actions:
  - effect: {object: idol, text: becomes a 2/2 Golem artifact creature, until: end-of-turn}
expect:
  status: settled
  objects: {idol: {zone: graveyard}}
  passes: [["704.5g"]]
