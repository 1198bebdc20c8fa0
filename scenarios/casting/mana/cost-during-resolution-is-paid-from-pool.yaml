title: A cost during a resolution is paid from the pool
note: Ann pays, so her spell is not countered (118.12a).
source: CR 118.12a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
  Small Toll: {type: Instant, cost: "{U}", text: "Counter target spell unless its controller pays {2}."}
players:
  - name: Ann
    hand:
      - {id: imp, card: Cinder Imp}
    mana: {R: 3}
  - name: Bob
    hand:
      - {id: leak, card: Small Toll}
    mana: {U: 1}
actions:
  - cast: {player: Ann, object: imp}
  - pass: Ann
  - cast: {player: Bob, object: leak, targets: [imp]}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  objects:
    imp: {zone: battlefield}
  players:
    Ann: {mana: {}}
  unread: []
