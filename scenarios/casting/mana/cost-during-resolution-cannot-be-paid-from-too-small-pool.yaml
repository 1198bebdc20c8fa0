title: A cost during a resolution cannot be paid from too small a pool
note: Ann is not asked (118.3).
source: CR 118.3
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
  Small Toll: {type: Instant, cost: "{U}", text: "Counter target spell unless its controller pays {2}."}
players:
  - name: Ann
    hand:
      - {id: imp, card: Cinder Imp}
    mana: {R: 2}
  - name: Bob
    hand:
      - {id: leak, card: Small Toll}
    mana: {U: 1}
actions:
  - cast: {player: Ann, object: imp}
  - pass: Ann
  - cast: {player: Bob, object: leak, targets: [imp]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    imp: {zone: graveyard}
  players:
    Ann: {mana: {R: 1}}
  unread: []
