title: An Aura that grants protection from its own color removes itself
note: Without an exemption, 702.16c and 704.5m apply to the Aura that gives the protection.
source: CR 702.16c, 704.5m
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Careless Halo:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature
      Enchanted creature has protection from white.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: halo2, card: Careless Halo, attachedTo: bear}
  - name: Bob
expect:
  status: settled
  objects: {halo2: {zone: graveyard}}
  passes: [["704.5m"]]
