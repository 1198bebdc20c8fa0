title: Bonuses and counters apply on top of a later base value
note: Layer 7c follows layer 7b whatever the timestamps (613.4b, 613.4c).
source: CR 613.4b, 613.4c
tags: [layers, power-and-toughness]
cards:
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: anthem, card: Harvest Chorus}
      - {id: giant, card: Quarry Lout, counters: {"+1/+1": 1}}
  - name: Bob
effects:
  - {object: giant, text: gets +2/+0, until: end-of-turn}
  - {object: giant, text: has base power and toughness 0/1, until: end-of-turn}
expect:
  status: settled
  objects: {giant: {power: 4, toughness: 3}}
