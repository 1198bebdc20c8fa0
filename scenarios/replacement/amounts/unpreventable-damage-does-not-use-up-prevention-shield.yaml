title: Unpreventable damage does not use up a prevention shield
note: The shield is not reduced (615.12), so it still works once the enchantment has gone.
source: CR 615.12
tags: [replacement, amounts]
cards:
  Raw Nerve: {type: Enchantment, cost: "{1}{R}", text: Damage can't be prevented.}
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Warding Word:
    type: Instant
    cost: "{W}"
    text: Prevent the next 3 damage that would be dealt to any target this turn.
players:
  - name: Ann
    battlefield:
      - {id: spite, card: Raw Nerve}
      - {id: giant, card: Quarry Lout}
    hand:
      - {id: mend, card: Warding Word}
  - name: Bob
actions:
  - cast: {player: Ann, object: mend, targets: [giant]}
  - resolve: top
  - damage: {to: giant, amount: 3}
  - destroy: spite
  - damage: {to: giant, amount: 3}
expect:
  status: settled
  refused: []
  objects: {giant: {zone: battlefield, damage: 3}}
