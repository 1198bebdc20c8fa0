title: Two blockers raise the assignment question
note: The attacker's controller divides the damage (510.1c).
source: CR 510.1c
tags: [combat, damage]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: giant, card: Quarry Lout}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub}
      - {id: bear, card: Bramble Bruin}
actions:
  - attack: {giant: Bob}
  - block: {cub: giant, bear: giant}
  - advance: combat-damage
expect:
  status: waiting
  question: {ask: assign, about: giant, player: Ann}
  refused: []
