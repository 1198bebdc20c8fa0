title: A stated copy has the values of what it copies
cards:
  Glass Double: {type: Creature — Shapeshifter, power: 0, toughness: 0, text: You may have this creature enter as a copy of any creature on the battlefield.}
  Hedge Cub: {type: Creature — Bear, power: 2, toughness: 2}
players:
  - name: Ann
    battlefield: [{id: old, card: Glass Double, copyOf: Hedge Cub}, {id: cub, card: Hedge Cub}]
    hand: [{id: first, card: Glass Double}, {id: second, card: Glass Double}]
  - name: Bob
actions:
  - cast: {player: Ann, object: first}
  - resolve: all
  - cast: {player: Ann, object: second}
  - resolve: all
choices: [{ask: copy, pick: cub, repeat: true}]
expect:
  status: settled
  objects: {old: {power: 2}, first: {power: 2}, second: {power: 2}}
---
title: Stated spells keep their modes, costs and division
cards:
  Reed Charm: {type: Instant, cost: "{W}", text: "Choose one —\n• You gain 3 life.\n• Each opponent loses 2 life."}
  Forked Spark: {type: Instant, cost: "{R}", text: "Forked Spark deals 3 damage divided as you choose among one, two, or three targets."}
  Deep Breath: {type: Instant, cost: "{G}", text: "Kicker {1}\nYou gain 1 life. If this spell was kicked, draw a card."}
players: [{name: Ann}, {name: Bob}]
stack:
  - {card: Reed Charm, controller: Ann, modes: [2]}
  - {card: Forked Spark, controller: Ann, targets: [Ann, Bob], divide: [1, 2]}
  - {card: Deep Breath, controller: Ann, with: [kicker]}
actions: [{resolve: all}]
expect:
  players: {Ann: {life: 20, hand: 1}, Bob: {life: 16}}
