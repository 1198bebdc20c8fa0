title: A grant to fliers waits for a later grant of flying
note: The older effect depends on the Aura's (613.8a), so the creature gets both keywords.
source: CR 613.8a
tags: [layers, dependency]
cards:
  Aerie Watch: {type: Enchantment, cost: "{1}{W}", text: Creatures you control with flying have indestructible.}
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
      - {id: aerie, card: Aerie Watch}
      - {id: bear, card: Bramble Bruin, damage: 2}
      - {id: wings, card: Gull Wings, attachedTo: bear}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: battlefield}}
  passes: []
