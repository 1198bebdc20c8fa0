title: A copy of a spell takes a new target and is not cast
note: >-
  Bob copies the Spark at Ann. His Scribe sees one cast and one copy.
source: CR 707.10, 707.10c
tags: [copies]
cards:
  Reed Spark: {type: Instant, cost: '{R}', text: Reed Spark deals 2 damage to any target.}
  Echo Scribe:
    type: Creature — Wizard
    cost: '{1}{U}'
    power: 1
    toughness: 1
    text: Whenever you cast or copy an instant or sorcery spell, you gain 1 life.
  Twin Echo:
    type: Instant
    cost: '{R}{R}'
    text: Copy target instant or sorcery spell. You may choose new targets for the copy.
players:
  - name: Ann
    hand: [{id: spark, card: Reed Spark}]
  - name: Bob
    battlefield: [{id: scribe, card: Echo Scribe}]
    hand: [{id: fork, card: Twin Echo}]
actions:
  - {cast: {player: Ann, object: spark, targets: [Bob]}}
  - {pass: Ann}
  - {cast: {player: Bob, object: fork, targets: [spark]}}
  - {resolve: all}
choices:
  - {ask: targets, pick: [Ann]}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 18}, Bob: {life: 20, graveyard: 1}}
