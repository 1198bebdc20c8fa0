title: A later bonus applies before an earlier switch
note: Layer 7c comes before layer 7d (613.4).
source: CR 613.4
tags: [explanations]
cards:
  Field Ox: {type: Creature — Ox, cost: "{3}{G}", power: 3, toughness: 4}
players:
  - name: Ann
    battlefield: [Field Ox]
  - name: Bob
actions:
  - effect: {object: field-ox, text: has its power and toughness switched}
  - effect: {object: field-ox, text: gets +2/+0}
expect:
  status: settled
  objects: {field-ox: {power: 4, toughness: 5}}
