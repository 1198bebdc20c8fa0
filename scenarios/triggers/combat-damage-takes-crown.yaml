title: Combat damage takes the crown
note: >-
  The monarch's second inherent ability makes the attacker's controller the monarch (725.2), and she draws at her
  end step.
source: CR 725.2
tags: [triggers]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    designations:
      - monarch
actions:
  - attack: {bear: Bob}
  - advance: end
  - resolve: all
expect:
  status: settled
  refused: []
  players: {Ann: {hand: 1}, Bob: {hand: 0}}
