title: A later land effect depends on the one that removes it
note: Applying the older effect ends the later one (613.8a, 305.7).
source: CR 613.8a
tags: [explanations]
cards:
  Red Dusk: {type: Enchantment, text: Nonbasic lands are Mountains.}
  Sunken Tomb: {type: Land, text: Each land is a Swamp in addition to its other land types.}
players:
  - name: Ann
    battlefield: [Red Dusk, Forest]
    hand: [Sunken Tomb]
  - name: Bob
actions:
  - playLand: {player: Ann, object: sunken-tomb}
expect:
  status: settled
  objects: {sunken-tomb: {zone: battlefield}}
