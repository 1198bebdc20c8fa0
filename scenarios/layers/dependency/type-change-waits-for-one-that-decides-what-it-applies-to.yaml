title: A type change waits for the one that decides what it applies to
note: The older effect depends on the newer (613.8a), so the land is first made an artifact and then a creature.
source: CR 613.8a
tags: [layers, dependency]
cards:
  March of Kettles:
    type: Enchantment
    cost: "{3}{U}"
    text: Artifacts you control are 2/2 creatures in addition to their other types.
  Tin Plating:
    type: Enchantment
    cost: "{2}"
    text: Lands you control are artifacts in addition to their other types.
players:
  - name: Ann
    battlefield:
      - {id: march, card: March of Kettles}
      - {id: plate, card: Tin Plating}
      - {id: forest, card: Forest}
  - name: Bob
expect:
  status: settled
  objects: {forest: {power: 2, toughness: 2}}
