title: A spell is refused if the pool lacks a color
note: Red mana does not pay {G} (601.2h).
source: CR 601.2h
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: bear, card: Moss Bear}
    mana: {R: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: bear}
expect:
  status: settled
  refused: [1]
  players:
    Ann: {mana: {R: 2}}
  unread: []
