title: An old Role moved onto a creature counts as the newest
note: Attaching gives a new timestamp (613.7e), so the Role that was there goes (704.5z).
source: CR 613.7e, 704.5z
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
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
      - {id: ox, card: Furrow Ox}
      - {id: brute, card: Brute's Part, attachedTo: ox}
      - {id: squire, card: Squire's Part, attachedTo: bear}
  - name: Bob
actions:
  - attach: {object: brute, to: bear}
expect:
  status: settled
  refused: []
  objects: {brute: {zone: battlefield, attachedTo: bear}, squire: {zone: graveyard}}
  passes: [["704.5z"]]
