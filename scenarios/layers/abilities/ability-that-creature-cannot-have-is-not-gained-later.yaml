title: An ability that a creature cannot have is not gained later
note: "\"Can't have or gain\" beats a later grant (113.11, 613.1f)."
source: CR 113.11, 613.1f
tags: [layers, abilities]
cards:
  Fowler's Decree:
    type: Enchantment
    cost: "{2}{G}"
    text: Creatures your opponents control lose flying and can't have or gain flying.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Gull Wings:
    type: Enchantment — Aura
    cost: "{U}"
    text: |-
      Enchant creature
      Enchanted creature has flying.
players:
  - name: Ann
    battlefield:
      - {id: net, card: Fowler's Decree}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: wings, card: Gull Wings, attachedTo: bear}
expect:
  status: settled
  objects: {bear: {keywords: []}}
