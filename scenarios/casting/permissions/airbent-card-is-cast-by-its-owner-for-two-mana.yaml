title: An airbent card is cast by its owner for two mana
note: That takes the place of its mana cost (701.65a).
source: CR 701.65a
tags: [casting, permissions]
options: {mana: tracked}
cards:
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Gust Lesson: {type: Instant, cost: "{W}", text: Airbend target creature.}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Hill Ox}
    mana: {G: 2}
  - name: Bob
    hand:
      - {id: air, card: Gust Lesson}
    mana: {W: 1}
actions:
  - pass: Ann
  - cast: {player: Bob, object: air, targets: [ox]}
  - resolve: all
  - cast: {player: Ann, object: ox}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: battlefield}
  players:
    Ann: {mana: {}}
  unread: []
