title: A creature saved by an umbra can die of losing its bonus
note: The damage is removed (702.89a), but without the Aura its toughness is 0 (704.5f).
source: CR 702.89a, 704.5f
tags: [replacement, destruction]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Bison Umbra:
    type: Enchantment — Aura
    cost: "{1}{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
      Umbra armor
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {"-1/-1": 2}, damage: 2}
      - {id: umbra2, card: Bison Umbra, attachedTo: bear}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: graveyard}, umbra2: {zone: graveyard}}
  passes: [["704.5g"], ["704.5f"]]
