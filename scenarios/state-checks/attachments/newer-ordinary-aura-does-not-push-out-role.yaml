title: A newer ordinary Aura does not push out a Role
note: Rule 704.5z compares Roles only with each other, whichever came first.
source: CR 704.5z
tags: [state-checks, attachments, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
  Squire's Part:
    type: Enchantment — Aura Role
    cost: "{W}"
    text: |-
      Enchant creature
      Enchanted creature gets +1/+1.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: early, card: Oaken Vigor, attachedTo: bear}
      - {id: squire, card: Squire's Part, attachedTo: bear}
      - {id: late, card: Oaken Vigor, attachedTo: bear}
  - name: Bob
expect:
  status: settled
  objects:
    early: {zone: battlefield}
    squire: {zone: battlefield}
    late: {zone: battlefield}
  passes: []
