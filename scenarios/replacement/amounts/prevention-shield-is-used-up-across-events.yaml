title: A prevention shield is used up across events
note: It prevents 2 and then its last 1 (615.7).
source: CR 615.7
tags: [replacement, amounts]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Warding Word:
    type: Instant
    cost: "{W}"
    text: Prevent the next 3 damage that would be dealt to any target this turn.
players:
  - name: Ann
    battlefield:
      - {id: giant, card: Quarry Lout}
    hand:
      - {id: mend, card: Warding Word}
  - name: Bob
actions:
  - cast: {player: Ann, object: mend, targets: [giant]}
  - resolve: top
  - damage: {to: giant, amount: 2}
  - damage: {to: giant, amount: 3}
expect:
  status: settled
  refused: []
  objects: {giant: {zone: battlefield, damage: 2}}
