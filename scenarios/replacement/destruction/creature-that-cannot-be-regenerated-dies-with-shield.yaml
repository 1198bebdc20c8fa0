title: A creature that cannot be regenerated dies with a shield
note: The shield is not applied (701.19c), so 704.5g destroys it.
source: CR 701.19c, 704.5g
tags: [replacement, destruction]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, regenerationShields: 1}
  - name: Bob
actions:
  - effect: {object: bear, text: can't be regenerated, until: end-of-turn}
  - damage: {to: bear, amount: 2}
expect:
  status: settled
  objects: {bear: {zone: graveyard}}
  passes: [["704.5g"]]
