title: First strike in one combat is forgotten by the next
note: The creature struck first on turn 1; on turn 3 it is an ordinary attacker (510.4, 511.3).
source: CR 510.4, 511.3
tags: [end-of-combat]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
effects:
  - {object: bear, text: gains first strike, until: end-of-turn}
actions:
  - attack: {bear: Bob}
  - advance: {turn: 3, step: main1}
  - attack: {bear: Bob}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 16}}
