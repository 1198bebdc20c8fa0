title: Two unattached Roles go by the Aura rule alone
note: They are attached to nothing, which is 704.5m and not 704.5z.
source: CR 704.5m, 704.5z
tags: [state-checks, attachments]
cards:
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
      - {id: squire, card: Squire's Part}
      - {id: brute, card: Brute's Part}
  - name: Bob
expect:
  status: settled
  objects: {squire: {zone: graveyard}, brute: {zone: graveyard}}
  passes: [["704.5m"]]
