title: Animated lands die to a global penalty
note: They are 1/1 creatures (613.4b) that get -1/-1 (613.4c), so 704.5f applies.
source: CR 613.4b, 613.4c, 704.5f
tags: [layers, types-and-colors]
cards:
  Creeping Damp: {type: Enchantment, cost: "{1}{B}{B}", text: All creatures get -1/-1.}
  Waking Meadows: {type: Enchantment, cost: "{2}{G}", text: All lands are 1/1 creatures that are still lands.}
players:
  - name: Ann
    battlefield:
      - {id: gloom, card: Creeping Damp}
      - {id: wake, card: Waking Meadows}
      - {id: forest, card: Forest}
  - name: Bob
    battlefield:
      - {id: island, card: Island}
expect:
  status: settled
  objects: {forest: {zone: graveyard}, island: {zone: graveyard}}
  passes: [["704.5f"]]
