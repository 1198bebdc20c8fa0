title: A moved card goes to its owner's hand
note: A card cannot go to another player's hand (400.3).
source: CR 400.3
tags: [host-actions]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, owner: Bob}
  - name: Bob
actions:
  - move: {object: bear, to: hand}
expect:
  status: settled
  players: {Ann: {hand: 0}}
  objects: {bear: {zone: hand, in: Bob}}
