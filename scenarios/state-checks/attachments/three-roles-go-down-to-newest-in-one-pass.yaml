title: Three Roles go down to the newest in one pass
note: All but the latest timestamp leave together (704.5z).
source: CR 704.5z
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Brute's Part:
    type: Enchantment — Aura Role
    cost: "{R}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+0.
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
      - {id: first, card: Brute's Part, attachedTo: bear}
      - {id: second, card: Brute's Part, attachedTo: bear}
      - {id: third, card: Squire's Part, attachedTo: bear}
  - name: Bob
expect:
  status: settled
  objects:
    first: {zone: graveyard}
    second: {zone: graveyard}
    third: {zone: battlefield}
  passes: [["704.5z"]]
