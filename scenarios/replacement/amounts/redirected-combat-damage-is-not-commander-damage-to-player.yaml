title: Redirected combat damage is not commander damage to the player
note: The creature is dealt it instead (614.9), so 903.10a counts nothing.
source: CR 614.9, 903.10a
tags: [replacement, amounts]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Loyal Taster:
    type: Creature — Human
    cost: "{2}{W}"
    power: 2
    toughness: 3
    text: All damage that would be dealt to you is dealt to this creature instead.
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
    commanderDamage: {gen: 20}
    battlefield:
      - {id: guard, card: Loyal Taster}
actions:
  - damage: {source: gen, to: Bob, amount: 5, combat: true}
expect:
  status: settled
  result: ongoing
  players: {Bob: {commanderDamage: {gen: 20}}}
  objects: {guard: {zone: graveyard}}
