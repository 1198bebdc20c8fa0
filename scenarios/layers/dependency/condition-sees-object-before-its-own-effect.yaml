title: A type-changing effect's condition sees the object before that effect
note: In layer 4 the idol is not yet a creature, so the effect starts there and goes on in layer 7b (613.1d, 613.6).
source: CR 613.1d, 613.6
tags: [layers, dependency]
cards:
  Clay Idol: {type: Artifact, cost: "{3}"}
  Breath of Clay:
    type: Enchantment — Aura
    cost: "{2}{U}"
    text: |-
      Enchant artifact
      As long as enchanted artifact isn't a creature, it's an artifact creature with power and toughness each equal to its mana value.
players:
  - name: Ann
    battlefield:
      - {id: idol, card: Clay Idol}
      - {id: breath, card: Breath of Clay, attachedTo: idol}
  - name: Bob
expect:
  objects: {idol: {power: 3, toughness: 3}}
  passes: []
