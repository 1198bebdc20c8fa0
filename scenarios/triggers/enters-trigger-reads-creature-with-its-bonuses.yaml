title: An enters trigger reads the creature with its bonuses
note: Continuous effects apply as it enters (603.6b), so the Ox has power 4 and the Bruin only 3.
source: CR 603.6b
tags: [triggers]
cards:
  Mighty Welcome:
    type: Enchantment
    cost: "{2}{G}"
    text: Whenever a creature you control with power 4 or greater enters, draw a card.
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bond, card: Mighty Welcome}
      - {id: anthem, card: Harvest Chorus}
    hand:
      - {id: ox, card: Furrow Ox}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - move: {object: ox, to: battlefield}
  - move: {object: bear, to: battlefield}
expect:
  status: settled
  stack: [bond]
