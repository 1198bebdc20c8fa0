title: Roles on different creatures and ordinary Auras do not clash
note: Rule 704.5z needs two Roles on one permanent.
source: CR 704.5z
tags: [state-checks, attachments, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Squire's Part:
    type: Enchantment — Aura Role
    cost: "{W}"
    text: |-
      Enchant creature
      Enchanted creature gets +1/+1.
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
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
      - {id: ox, card: Furrow Ox}
      - {id: squire, card: Squire's Part, attachedTo: bear}
      - {id: might, card: Oaken Vigor, attachedTo: bear}
      - {id: brute, card: Brute's Part, attachedTo: ox}
  - name: Bob
expect:
  status: settled
  objects:
    squire: {zone: battlefield}
    brute: {zone: battlefield}
    might: {zone: battlefield}
  passes: []
