title: The sorcery half of a split card needs sorcery timing
note: Only the chosen half is evaluated (709.3a), so the instant half is no help.
source: CR 709.3a
tags: [casting, faces, near-miss]
turn: {step: upkeep}
cards:
  Scorch // Soothe: {name: Scorch, type: Instant, cost: "{R}", text: Scorch deals 2 damage to any target., back: {name: Soothe, type: Sorcery, cost: "{2}{W}", text: You gain 3 life.}}
players:
  - name: Ann
    hand:
      - {id: split, card: Scorch // Soothe}
  - name: Bob
actions:
  - cast: {player: Ann, object: split, face: Soothe}
  - cast: {player: Ann, object: split, face: Scorch, targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  players:
    Ann: {life: 20}
    Bob: {life: 18}
  unread: []
