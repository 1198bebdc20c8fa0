title: One opponent gives no second target
note: The text allows one for each (601.2c).
source: CR 601.2c
tags: [casting, targets, near-miss]
cards:
  Wide Purge: {type: Sorcery, cost: "{3}{B}", text: "For each opponent, destroy up to one target creature that player controls."}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: purge, card: Wide Purge}
    battlefield:
      - {id: imp, card: Cinder Imp}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
actions:
  - cast: {player: Ann, object: purge, targets: [ox, bear]}
expect:
  status: settled
  refused: [1]
  unread: []
