version: 1
title: A stored scenario with actions, choices, effects and a stack
note: Keep this file as it is.
source: CR 704.5g, 704.5j
tags: [stored]
game: magic
variants: [commander]
options: {seed: 7, commanderDamage: 21, commanderRule: state-based, autoPass: false}
cards:
  Marsh Duke: {type: Legendary Creature — Frog, cost: "{1}{G}", power: 2, toughness: 2}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 3 damage to any target.}
  Pale Moth:
    type: Creature — Insect
    colors: [W]
    power: 1
    toughness: 1
    back: {name: Dusk Moth, type: Creature — Insect, power: 3, toughness: 3, text: Flying}
players:
  - name: Ann
    life: 30
    counters: {poison: 1}
    battlefield:
      - {id: duke, card: Marsh Duke, commander: true, commanderCasts: 1, timestamp: 1}
      - {id: moth, card: Pale Moth, face: back, tapped: true, counters: {"+1/+1": 1}}
      - {id: wood, card: Forest, count: 2}
    hand: [{unknown: 2}, Island]
    library: 30
  - name: Bob
    commanderDamage: {duke: 4}
    graveyard: [Swamp]
turn: {number: 3, active: Ann, step: main1, priority: Ann, passed: [], landsPlayed: 0}
stack:
  - {id: spark, card: Reed Spark, controller: Bob, targets: [duke]}
effects:
  - {object: moth, text: gets +1/+0, until: end-of-turn}
delayed:
  - {at: end, controller: Ann, source: moth, object: moth, text: Sacrifice it.}
actions:
  - resolve: top
  - playLand: {player: Ann, object: Island}
  - together:
      - life: {player: Bob, change: -5}
      - create: {player: Bob, id: rat, token: true, name: Rat, type: Creature — Rat, power: 1, toughness: 1}
choices:
  - {ask: commander, about: duke, pick: command}
expect:
  status: settled
  players: {Ann: {battlefield: 4, hand: 2}, Bob: {life: 35, commanderDamage: {duke: 4}}}
  objects:
    duke: {zone: command}
    moth: {power: 5, toughness: 4, keywords: [flying]}
    rat: {controller: Bob}
  stack: []
  passes: [[704.5g], [704.6d]]
  refused: []
