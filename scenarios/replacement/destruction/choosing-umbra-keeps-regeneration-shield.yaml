title: Choosing the umbra keeps the regeneration shield
note: Umbra armor (702.89a) is applied first, and the shield is no longer applicable (616.1f).
source: CR 702.89a, 616.1f
tags: [replacement, destruction]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Otter Umbra:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature
      Umbra armor
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, damage: 3, regenerationShields: 1}
      - {id: umbra, card: Otter Umbra, attachedTo: ox}
  - name: Bob
choices:
  - {ask: replacement, about: ox, pick: umbra}
expect:
  status: settled
  objects: {ox: {zone: battlefield, tapped: false, regenerationShields: 1}, umbra: {zone: graveyard}}
  passes: [["704.5g"]]
