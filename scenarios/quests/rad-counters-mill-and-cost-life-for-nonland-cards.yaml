title: Rad counters mill and cost life for nonland cards
note: Two of the three cards are not lands.
source: CR 728.1
tags: [quests]
cards:
  Idle Stone: {type: Artifact, cost: '{1}', text: ''}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    counters: {rad: 3}
    library:
      - {id: elk, card: Dale Elk}
      - {id: forest, card: Forest}
      - {id: spark, card: Small Spark}
      - {id: newt, card: Pond Newt}
    battlefield:
      - {id: it, card: Idle Stone}
  - {name: Bob}
turn: {number: 3, active: Ann, step: draw}
actions:
  - {pass: Ann}
  - {pass: Bob}
  - {resolve: all}
expect:
  players:
    Ann:
      life: 18
      counters: {rad: 1}
      graveyard: 3
  unread: []
  question: null
