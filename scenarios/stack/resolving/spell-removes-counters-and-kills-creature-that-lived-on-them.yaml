title: A spell removes counters and kills a creature that lived on them
note: Without its two counters it is a 0/0 (122.1a, 704.5f).
source: CR 122.1a, 704.5f
tags: [stack, resolving]
cards:
  Hard Pruning: {type: Instant, cost: "{B}", text: Remove two +1/+1 counters from target creature.}
  Hollow Sprout: {type: Creature — Plant, cost: "{G}", power: 0, toughness: 0}
players:
  - name: Ann
    hand:
      - {id: prune, card: Hard Pruning}
  - name: Bob
    battlefield:
      - {id: husk, card: Hollow Sprout, counters: {"+1/+1": 2}}
actions:
  - cast: {player: Ann, object: prune, targets: [husk]}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {husk: {zone: graveyard}}
  passes: [["704.5f"]]
