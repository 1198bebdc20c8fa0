title: A phased-out creature with toughness 0 stays
note: It is treated as not existing (702.26b), so 704.5f does not see it.
source: CR 702.26b, 704.5f
tags: [state-checks, creatures, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {"-1/-1": 2}, phasedOut: true}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: battlefield}}
  passes: []
