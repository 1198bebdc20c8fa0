title: A static ability's "otherwise" applies while its condition is false
note: >-
  Each Aura's condition is checked at every moment (611.3a). The green Elk gets the bonus, and the blue Newt gets the
  other half.
source: CR 611.3a
tags: [layers, abilities]
cards:
  Grove Favor:
    type: Enchantment — Aura
    cost: '{1}{G}'
    text: |-
      Enchant creature
      As long as enchanted creature is green, it gets +2/+2. Otherwise, it has defender.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Pond Newt:
    type: Creature — Salamander
    cost: '{U}'
    power: 1
    toughness: 1
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
      - {id: one, card: Grove Favor, attachedTo: elk}
      - {id: two, card: Grove Favor, attachedTo: newt}
  - name: Bob
expect:
  objects: {elk: {power: 5, keywords: []}, newt: {power: 1, keywords: [defender]}}
