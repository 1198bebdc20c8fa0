title: A loop that drains a player ends in a win
note: Every round costs Bob 1 life, so the loop stops by 704.5a and is no draw (104.4b).
source: CR 704.5a, 104.4b
tags: [game-end, near-miss]
cards:
  Restless Nothing:
    type: Creature — Spirit
    cost: "{B}"
    power: 0
    toughness: 0
    text: When this creature dies, return it to the battlefield under its owner's control.
  Gutter Tithelord:
    type: Creature — Vampire
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: Whenever another creature dies, each opponent loses 1 life.
players:
  - name: Ann
    battlefield:
      - {id: revenant, card: Restless Nothing}
      - {id: drainer, card: Gutter Tithelord}
  - {name: Bob, life: 3}
actions:
  - resolve: all
choices:
  - {ask: order, about: Ann, pick: [revenant, drainer]}
  - {ask: order, about: Ann, pick: [revenant, drainer]}
  - {ask: order, about: Ann, pick: [revenant, drainer]}
expect:
  result: win
  winners: [Ann]
  players: {Bob: {life: 0}}
  passes: [["704.5f"], ["704.5f"], ["704.5f"], ["704.5a"]]
