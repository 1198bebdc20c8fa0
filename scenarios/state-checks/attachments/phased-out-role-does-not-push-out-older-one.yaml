title: A phased-out Role does not push out an older one
note: It is treated as not existing (702.26b), so 704.5z sees one Role.
source: CR 702.26b, 704.5z
tags: [state-checks, attachments, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Squire's Part:
    type: Enchantment — Aura Role
    cost: "{W}"
    text: |-
      Enchant creature
      Enchanted creature gets +1/+1.
  Brute's Part:
    type: Enchantment — Aura Role
    cost: "{R}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+0.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: squire, card: Squire's Part, attachedTo: bear}
      - {id: brute, card: Brute's Part, attachedTo: bear, phasedOut: true}
  - name: Bob
expect:
  status: settled
  objects: {squire: {zone: battlefield}, brute: {zone: battlefield}}
  passes: []
