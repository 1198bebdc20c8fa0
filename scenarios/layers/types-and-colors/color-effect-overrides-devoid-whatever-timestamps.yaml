title: A color effect overrides devoid whatever the timestamps
note: Characteristic-defining abilities apply first in their layer (613.3, 702.114a).
source: CR 613.3, 702.114a
tags: [layers, types-and-colors]
cards:
  Indigo Wash: {type: Enchantment, cost: "{1}{U}", text: Creatures you control are blue.}
  Ashen Drone: {type: Creature — Eldrazi, cost: "{1}{R}", power: 2, toughness: 2, text: Devoid}
players:
  - name: Ann
    battlefield:
      - {id: wash, card: Indigo Wash}
      - {id: mine, card: Ashen Drone}
  - name: Bob
    battlefield:
      - {id: theirs, card: Ashen Drone}
expect:
  status: settled
  objects: {mine: {colors: [U]}, theirs: {colors: []}}
