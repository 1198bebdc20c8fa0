title: Roles of different controllers share a creature
note: Rule 704.5z counts each player's Roles apart.
source: CR 704.5z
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
  - name: Bob
    battlefield:
      - {id: brute, card: Brute's Part, attachedTo: bear}
expect:
  status: settled
  objects:
    squire: {zone: battlefield}
    brute: {zone: battlefield}
    bear: {power: 5, toughness: 3}
  passes: []
