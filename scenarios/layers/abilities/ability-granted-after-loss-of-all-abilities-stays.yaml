title: An ability granted after a loss of all abilities stays
note: The grant has the later timestamp (613.7), so the creature survives 704.5g.
source: CR 613.7, 704.5g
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
  - effect: {object: bear, text: gains indestructible, until: end-of-turn}
  - damage: {to: bear, amount: 3}
expect:
  status: settled
  objects: {bear: {zone: battlefield, power: 1, toughness: 1}}
  passes: []
