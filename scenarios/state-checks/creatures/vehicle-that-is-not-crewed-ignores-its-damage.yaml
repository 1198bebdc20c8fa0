title: A Vehicle that is not crewed ignores its damage
note: It has no toughness (208.3), so 704.5g does not apply to the printed number.
source: CR 208.3, 704.5g
tags: [state-checks, creatures, near-miss]
cards:
  Iron Wagon: {type: Artifact — Vehicle, cost: "{2}", power: 3, toughness: 3, text: Crew 1}
players:
  - name: Ann
    battlefield:
      - {id: wagon, card: Iron Wagon, damage: 3, deathtouched: true}
  - name: Bob
expect:
  status: settled
  objects: {wagon: {zone: battlefield}}
  passes: []
