title: A condition looks only at the cards milled this way
note: >-
  The first three cards hold a creature card. The next three do not, though the graveyard does.
source: CR 608.2c, 701.17c
tags: [references]
cards:
  Ash Sifting:
    type: Sorcery
    cost: '{1}{B}'
    text: Mill three cards. If a creature card was milled this way, you gain 3 life.
  Quiet Sip: {type: Instant, cost: '{W}', text: You gain 1 life.}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Reed Spark: {type: Instant, cost: '{R}', text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand: [{id: sift, card: Ash Sifting}, {id: sift2, card: Ash Sifting}]
    library:
      - {id: sip, card: Quiet Sip}
      - {id: bear, card: Moss Bear}
      - {id: spark, card: Reed Spark}
      - {id: sip2, card: Quiet Sip}
      - {id: sip3, card: Quiet Sip}
      - {id: sip4, card: Quiet Sip}
  - name: Bob
actions:
  - {cast: {player: Ann, object: sift}}
  - {resolve: all}
  - {cast: {player: Ann, object: sift2}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 23, library: 0}}
