title: An effect does not wait for one that would change nothing yet
note: >-
  With no Elk present, applying either newer effect first would not change what the oldest applies to (613.8a), so
  it goes first and misses the Ox.
source: CR 613.8a
tags: [layers, dependency, near-miss]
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
  Den Blessing: {type: Enchantment, cost: "{G}", text: Bears you control get +1/+1.}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: tofrog, card: Pond Season}
      - {id: fromelk, card: Berry Season}
      - {id: fromox, card: Yoke Season}
      - {id: pond, card: Lily Blessing}
      - {id: den, card: Den Blessing}
      - {id: ox, card: Furrow Ox}
  - name: Bob
expect:
  status: settled
  objects: {ox: {power: 4, toughness: 4}}
