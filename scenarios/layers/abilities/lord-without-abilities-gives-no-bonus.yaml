title: A lord without abilities gives no bonus
note: Its ability is gone in layer 6 (613.1f), before it would apply in layer 7c.
source: CR 613.1f
tags: [layers, abilities]
cards:
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: lord, card: Bruin Matriarch}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
effects:
  - {object: lord, text: loses all abilities}
expect:
  status: settled
  objects: {bear: {power: 2, toughness: 2}}
