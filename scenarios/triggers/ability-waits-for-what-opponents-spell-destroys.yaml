title: An ability waits for what an opponent's spell destroys
note: >-
  Ann's own spell and lethal damage do not count.
source: CR 603.2, 701.8a
tags: [triggers]
cards:
  Even Scales:
    type: Enchantment
    cost: '{2}{W}'
    text: Whenever a spell or ability an opponent controls destroys a creature you control, that opponent loses 3 life.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Sudden Rot: {type: Instant, cost: '{1}{B}', text: Destroy target creature.}
  Reed Spark: {type: Instant, cost: '{R}', text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    battlefield:
      - {id: scale, card: Even Scales}
      - {id: bear, card: Moss Bear}
      - {id: bear2, card: Moss Bear}
      - {id: bear3, card: Moss Bear}
    hand: [{id: doom, card: Sudden Rot}]
  - name: Bob
    hand: [{id: doom2, card: Sudden Rot}, {id: spark, card: Reed Spark}]
actions:
  - {cast: {player: Ann, object: doom, targets: [bear]}}
  - {resolve: all}
  - {pass: Ann}
  - {cast: {player: Bob, object: spark, targets: [bear2]}}
  - {resolve: all}
  - {pass: Ann}
  - {cast: {player: Bob, object: doom2, targets: [bear3]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 17}, Ann: {graveyard: 4}}
