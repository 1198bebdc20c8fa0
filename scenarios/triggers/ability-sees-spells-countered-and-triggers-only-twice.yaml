title: An ability sees spells countered, and triggers only twice
note: >-
  Ann counters three spells.
source: CR 603.2, 701.6a
tags: [triggers]
cards:
  Stern Adept:
    type: Creature — Wizard
    cost: '{1}{U}'
    power: 1
    toughness: 3
    text: Whenever a spell or ability you control counters a spell, you gain 1 life. This ability triggers only twice each turn.
  Reed Spark: {type: Instant, cost: '{R}', text: Reed Spark deals 2 damage to any target.}
  Flat Denial: {type: Instant, cost: '{U}{U}', text: Counter target spell.}
players:
  - name: Ann
    battlefield: [{id: mage, card: Stern Adept}]
    hand:
      - {id: spark, card: Reed Spark}
      - {id: spark2, card: Reed Spark}
      - {id: spark3, card: Reed Spark}
      - {id: nay, card: Flat Denial}
      - {id: nay2, card: Flat Denial}
      - {id: nay3, card: Flat Denial}
  - name: Bob
actions:
  - {cast: {player: Ann, object: spark, targets: [Bob]}}
  - {cast: {player: Ann, object: nay, targets: [spark]}}
  - {resolve: all}
  - {cast: {player: Ann, object: spark2, targets: [Bob]}}
  - {cast: {player: Ann, object: nay2, targets: [spark2]}}
  - {resolve: all}
  - {cast: {player: Ann, object: spark3, targets: [Bob]}}
  - {cast: {player: Ann, object: nay3, targets: [spark3]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 22}, Bob: {life: 20}}
