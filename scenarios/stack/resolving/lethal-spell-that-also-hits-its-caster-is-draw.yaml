title: A lethal spell that also hits its caster is a draw
note: Both amounts are dealt before the check (704.4), so both players lose at once (104.4a).
source: CR 704.4, 104.4a
tags: [stack, resolving]
cards:
  Reckless Cinder:
    type: Instant
    cost: "{2}{R}"
    text: Reckless Cinder deals 4 damage to any target and 2 damage to you.
players:
  - name: Ann
    life: 2
    hand:
      - {id: char, card: Reckless Cinder}
  - {name: Bob, life: 4}
actions:
  - cast: {player: Ann, object: char, targets: [Bob]}
  - resolve: top
expect:
  result: draw
  refused: []
