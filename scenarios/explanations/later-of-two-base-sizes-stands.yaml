title: The later of two base sizes stands
note: Both apply in layer 7b, by timestamp (613.7).
source: CR 613.7
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield: [Field Bear]
  - name: Bob
actions:
  - effect: {object: field-bear, text: has base power and toughness 4/4}
  - effect: {object: field-bear, text: has base power and toughness 0/1}
expect:
  status: settled
  objects: {field-bear: {power: 0, toughness: 1}}
