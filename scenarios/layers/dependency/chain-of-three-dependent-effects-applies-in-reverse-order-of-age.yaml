title: A chain of three dependent effects applies in reverse order of age
note: "With an Elk present each effect waits for the next (613.8a, 613.8b): Ox to Elk, Elk to Bear, Bear to Frog."
source: CR 613.8a, 613.8b
tags: [layers, dependency]
cards:
  Pond Season:
    type: Enchantment
    cost: "{1}{U}"
    text: Bears you control are Frogs in addition to their other types.
  Berry Season:
    type: Enchantment
    cost: "{1}{G}"
    text: Elks you control are Bears in addition to their other types.
  Yoke Season: {type: Enchantment, cost: "{1}{G}", text: Oxen you control are Elks in addition to their other types.}
  Lily Blessing: {type: Enchantment, cost: "{U}", text: Frogs you control get +2/+2.}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Fallow Strider: {type: Creature — Elk, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: tofrog, card: Pond Season}
      - {id: fromelk, card: Berry Season}
      - {id: fromox, card: Yoke Season}
      - {id: pond, card: Lily Blessing}
      - {id: ox, card: Furrow Ox}
      - {id: elk, card: Fallow Strider}
  - name: Bob
expect:
  status: settled
  objects: {ox: {power: 5, toughness: 5}, elk: {power: 4, toughness: 4}}
