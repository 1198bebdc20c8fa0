title: A keyword counter placed after a loss of abilities works
note: The counter has its own, later timestamp (613.7c).
source: CR 613.7c
tags: [layers, abilities]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Levelling Hush:
    type: Enchantment
    cost: "{2}{W}{W}"
    text: All creatures lose all abilities and have base power and toughness 1/1.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: meek, card: Levelling Hush}
  - name: Bob
actions:
  - counters: {to: bear, kind: flying, change: 1}
expect:
  status: settled
  objects: {bear: {keywords: [flying], power: 1, toughness: 1}}
