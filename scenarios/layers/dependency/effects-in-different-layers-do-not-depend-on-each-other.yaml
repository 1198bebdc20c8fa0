title: Effects in different layers do not depend on each other
note: "Dependency needs a shared layer (613.8a): the color effect cannot see the flying that layer 6 adds later."
source: CR 613.8a
tags: [layers, dependency, near-miss]
cards:
  Whitening Sky: {type: Enchantment, cost: "{1}{W}", text: Creatures with flying are white.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Gull Wings:
    type: Enchantment — Aura
    cost: "{U}"
    text: |-
      Enchant creature
      Enchanted creature has flying.
  Marsh Swift: {type: Creature — Bird, cost: "{U}", power: 1, toughness: 1, text: Flying}
players:
  - name: Ann
    battlefield:
      - {id: sky, card: Whitening Sky}
      - {id: bear, card: Bramble Bruin}
      - {id: wings, card: Gull Wings, attachedTo: bear}
      - {id: bird, card: Marsh Swift}
  - name: Bob
expect:
  status: settled
  objects: {bear: {colors: [G]}, bird: {colors: [W]}}
