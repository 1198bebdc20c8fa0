title: Effects that depend on each other go by timestamp
note: "In a dependency loop 613.8b falls back on timestamps: Bears become Elks, and then all Elks become Bears."
source: CR 613.8b
tags: [layers, dependency]
cards:
  Antler Season: {type: Enchantment, cost: "{1}{G}", text: All Bears are Elks.}
  Honey Season: {type: Enchantment, cost: "{1}{G}", text: All Elks are Bears.}
  Den Blessing: {type: Enchantment, cost: "{G}", text: Bears you control get +1/+1.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Fallow Strider: {type: Creature — Elk, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: toelk, card: Antler Season}
      - {id: tobear, card: Honey Season}
      - {id: den, card: Den Blessing}
      - {id: bear, card: Bramble Bruin}
      - {id: elk, card: Fallow Strider}
  - name: Bob
expect:
  status: settled
  objects: {bear: {power: 3, toughness: 3}, elk: {power: 3, toughness: 3}}
