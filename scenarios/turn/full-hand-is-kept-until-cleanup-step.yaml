title: A full hand is kept until the cleanup step
note: The maximum is enforced only then (514.1), and the turn's bonus is still there in the end step (514.2).
source: CR 514.1, 514.2
tags: [turn]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand: 9
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 1}
  - name: Bob
effects:
  - {object: bear, text: gets +1/+1, until: end-of-turn}
actions:
  - advance: end
expect:
  status: settled
  players: {Ann: {hand: 9}}
  objects: {bear: {power: 3, toughness: 3, damage: 1}}
