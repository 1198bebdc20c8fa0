title: Two Roles on a player do not clash
note: Rule 704.5z speaks of Roles on a permanent.
source: CR 704.5z
tags: [state-checks, attachments, near-miss]
cards:
  Debtor's Part: {type: Enchantment — Aura Role, cost: "{B}", text: Enchant player}
players:
  - name: Ann
    battlefield:
      - {id: first, card: Debtor's Part, attachedTo: Bob}
      - {id: second, card: Debtor's Part, attachedTo: Bob}
  - name: Bob
expect:
  status: settled
  objects: {first: {zone: battlefield}, second: {zone: battlefield}}
  passes: []
