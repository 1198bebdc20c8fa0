title: A used regeneration shield does not help twice
note: The shield replaces only the next destruction (701.19a), so the second 704.5g is final.
source: CR 701.19a, 704.5g
tags: [replacement, destruction]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, regenerationShields: 1}
  - name: Bob
actions:
  - damage: {to: bear, amount: 2}
  - damage: {to: bear, amount: 2}
expect:
  status: settled
  objects: {bear: {zone: graveyard}}
  passes: [["704.5g"], ["704.5g"]]
