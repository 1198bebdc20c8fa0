title: Damage from separate events adds up past lethal
note: "Marked damage accumulates (120.6): 3 and 3 exceed toughness 4 (704.5g)."
source: CR 120.6, 704.5g
tags: [state-checks, creatures]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: giant, card: Quarry Lout}
  - name: Bob
actions:
  - damage: {to: giant, amount: 3}
  - damage: {to: giant, amount: 3}
expect:
  status: settled
  objects: {giant: {zone: graveyard}}
  passes: [["704.5g"]]
