title: Damage to a player is redirected to a creature
note: The damage is dealt to the guard instead (614.9), which dies of it (704.5g).
source: CR 614.9, 704.5g
tags: [replacement, amounts]
cards:
  Loyal Taster:
    type: Creature — Human
    cost: "{2}{W}"
    power: 2
    toughness: 3
    text: All damage that would be dealt to you is dealt to this creature instead.
players:
  - name: Ann
    battlefield:
      - {id: guard, card: Loyal Taster}
  - name: Bob
actions:
  - damage: {to: Ann, amount: 5}
expect:
  status: settled
  players: {Ann: {life: 20}}
  objects: {guard: {zone: graveyard}}
  passes: [["704.5g"]]
