title: An Aura that is falling off still gives umbra armor in that check
note: >-
  Protection makes the Aura illegal (704.5m) in the event in which damage would destroy the Knight. The Aura is
  there just before it, so its effect applies (704.3, 702.89a).
source: CR 704.3, 704.5m, 702.89a
tags: [audit-find]
cards:
  Dusk Knight: {type: Creature — Knight, cost: "{B}", power: 2, toughness: 2, text: Protection from white}
  Heron Shell: {type: Enchantment — Aura, cost: "{W}", text: "Enchant creature\nUmbra armor"}
players:
  - name: Ann
    battlefield: [{id: shell, card: Heron Shell, attachedTo: knight}, {id: knight, card: Dusk Knight, damage: 2}]
  - {name: Bob}
expect:
  objects: {knight: {zone: battlefield, damage: 0}, shell: {zone: graveyard}}
