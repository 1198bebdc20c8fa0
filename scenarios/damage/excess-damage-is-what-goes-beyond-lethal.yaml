title: Excess damage is what goes beyond lethal
note: >-
  Two damage is just enough for the Bear. The Ox has two marked already, so three of the five are excess.
source: CR 120.10
tags: [damage]
cards:
  Greedy Flame:
    type: Enchantment
    cost: '{1}{R}'
    text: Whenever a creature an opponent controls is dealt excess damage, if a spell you controlled dealt damage to it this turn, you gain that much life.
  Reed Spark: {type: Instant, cost: '{R}', text: Reed Spark deals 2 damage to any target.}
  Great Blast: {type: Instant, cost: '{2}{R}', text: Great Blast deals 5 damage to any target.}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [{id: glut, card: Greedy Flame}]
    hand: [{id: spark, card: Reed Spark}, {id: spark2, card: Reed Spark}, {id: blast, card: Great Blast}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}, {id: ox, card: Crag Ox}]
actions:
  - {cast: {player: Ann, object: spark, targets: [bear]}}
  - {resolve: all}
  - {cast: {player: Ann, object: spark2, targets: [ox]}}
  - {resolve: all}
  - {cast: {player: Ann, object: blast, targets: [ox]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 23}}
