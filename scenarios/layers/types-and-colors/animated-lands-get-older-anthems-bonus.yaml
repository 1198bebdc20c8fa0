title: Animated lands get an older anthem's bonus
note: Types change in layer 4 (613.1d), before any bonus in layer 7, whatever the timestamps.
source: CR 613.1d
tags: [layers, types-and-colors]
cards:
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
  Waking Meadows: {type: Enchantment, cost: "{2}{G}", text: All lands are 1/1 creatures that are still lands.}
players:
  - name: Ann
    battlefield:
      - {id: anthem, card: Harvest Chorus}
      - {id: wake, card: Waking Meadows}
      - {id: forest, card: Forest}
  - name: Bob
    battlefield:
      - {id: island, card: Island}
expect:
  status: settled
  objects: {forest: {power: 2, toughness: 2}, island: {power: 1, toughness: 1}}
