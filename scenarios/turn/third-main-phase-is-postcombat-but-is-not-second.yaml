title: A third main phase is postcombat but is not the second
note: >-
  One Harvester triggers once, and the other twice.
source: CR 505.1a, 505.1b
tags: [turn]
cards:
  Late Harvester:
    type: Creature — Druid
    cost: '{1}{G}'
    power: 1
    toughness: 1
    text: At the beginning of your second main phase, you gain 1 life.
  Evening Harvester:
    type: Creature — Druid
    cost: '{1}{G}'
    power: 1
    toughness: 1
    text: At the beginning of each of your postcombat main phases, you gain 10 life.
  Second Wind Rally:
    type: Sorcery
    cost: '{3}{R}'
    text: Untap all creatures that attacked this turn. After this main phase, there is an additional combat phase followed by an additional main phase.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: late, card: Late Harvester}, {id: later, card: Evening Harvester}]
    hand: [{id: rally, card: Second Wind Rally}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: rally}}
  - {resolve: all}
  - {advance: end}
choices:
  - {ask: order, pick: [late, later]}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 41}}
