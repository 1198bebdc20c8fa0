title: A Role that changes controller clashes with that player's Role
note: Rule 704.5z goes by current controller, and a change of control gives no new timestamp.
source: CR 704.5z
tags: [state-checks, attachments]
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
      - {id: squire, card: Squire's Part, attachedTo: bear, timestamp: 7}
  - name: Bob
    battlefield:
      - {id: brute, card: Brute's Part, attachedTo: bear, timestamp: 3}
actions:
  - control: {object: brute, player: Ann}
expect:
  status: settled
  objects: {brute: {zone: graveyard}, squire: {zone: battlefield}}
  passes: [["704.5z"]]
