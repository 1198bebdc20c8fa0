title: One world permanent stays beside a phased-out one
note: Rule 704.5k needs two, and a phased-out one does not count (702.26b).
source: CR 704.5k, 702.26b
tags: [state-checks, legends-and-worlds, near-miss]
cards:
  Age of Dusk: {type: World Enchantment, cost: "{2}{B}"}
  Quiet Vigil: {type: Enchantment, cost: "{W}"}
  Age of Dawn: {type: World Enchantment, cost: "{2}{W}"}
players:
  - name: Ann
    battlefield:
      - {id: dusk, card: Age of Dusk}
      - {id: charm, card: Quiet Vigil}
  - name: Bob
    battlefield:
      - {id: dawn, card: Age of Dawn, phasedOut: true}
expect:
  status: settled
  objects:
    dusk: {zone: battlefield}
    dawn: {zone: battlefield}
    charm: {zone: battlefield}
  passes: []
