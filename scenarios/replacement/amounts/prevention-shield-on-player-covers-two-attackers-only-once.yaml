title: A prevention shield on a player covers two attackers only once
note: It prevents 3 of the 7 dealt at the same time (615.7).
source: CR 615.7
tags: [replacement, amounts]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Warding Word:
    type: Instant
    cost: "{W}"
    text: Prevent the next 3 damage that would be dealt to any target this turn.
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: giant, card: Quarry Lout}
  - name: Bob
    hand:
      - {id: mend, card: Warding Word}
actions:
  - attack: {ox: Bob, giant: Bob}
  - pass: Ann
  - cast: {player: Bob, object: mend, targets: [Bob]}
  - resolve: top
  - advance: combat-damage
expect:
  status: settled
  refused: []
  players: {Bob: {life: 16}}
