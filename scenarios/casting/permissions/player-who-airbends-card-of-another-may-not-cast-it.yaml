title: The player who airbends a card of another may not cast it
note: Only its owner may (701.65a).
source: CR 701.65a
tags: [casting, permissions, near-miss]
cards:
  Gust Lesson: {type: Instant, cost: "{W}", text: Airbend target creature.}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: air, card: Gust Lesson}
  - name: Bob
    battlefield:
      - {id: ox, card: Hill Ox}
actions:
  - cast: {player: Ann, object: air, targets: [ox]}
  - resolve: all
  - cast: {player: Ann, object: ox}
expect:
  status: settled
  refused: [3]
  objects:
    ox: {zone: exile}
  unread: []
