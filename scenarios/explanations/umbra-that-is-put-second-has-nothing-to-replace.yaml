title: The umbra that is put second has nothing to replace
note: The controller chooses, and then no destruction is left (616.1f).
source: CR 616.1f
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Bear Umbra Charm: {type: Enchantment — Aura, text: "Enchant creature\nUmbra armor"}
  Ox Umbra Charm: {type: Enchantment — Aura, text: "Enchant creature\nUmbra armor"}
players:
  - name: Ann
    battlefield: [Field Bear, {card: Bear Umbra Charm, attachedTo: field-bear}, {card: Ox Umbra Charm, attachedTo: field-bear}]
  - name: Bob
actions:
  - destroy: field-bear
choices: [{ask: replacement, pick: Ox Umbra Charm}]
expect:
  status: settled
  objects: {bear-umbra-charm: {zone: battlefield}, ox-umbra-charm: {zone: graveyard}}
