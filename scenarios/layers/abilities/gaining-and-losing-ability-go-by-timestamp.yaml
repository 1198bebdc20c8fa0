title: Gaining and losing an ability go by timestamp
note: Both are in layer 6 (613.1f), so the later effect decides for each creature (613.7).
source: CR 613.1f, 613.7
tags: [layers, abilities]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Gull Wings:
    type: Enchantment — Aura
    cost: "{U}"
    text: |-
      Enchant creature
      Enchanted creature has flying.
  Heavy Air: {type: Enchantment, cost: "{1}{G}", text: All creatures lose flying.}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
      - {id: early, card: Gull Wings, attachedTo: bear}
      - {id: mire, card: Heavy Air}
      - {id: late, card: Gull Wings, attachedTo: ox}
  - name: Bob
expect:
  status: settled
  objects: {bear: {keywords: []}, ox: {keywords: [flying]}}
