title: Setting a life total is a gain or a loss
note: Going from 4 to 10 is a gain (119.5), which triggers the Acolyte.
source: CR 119.5
tags: [stack, resolving]
cards:
  Proud Acolyte:
    type: Creature — Cleric
    cost: "{1}{W}"
    power: 1
    toughness: 1
    text: Whenever you gain life, put a +1/+1 counter on this creature.
  Common Measure: {type: Sorcery, cost: "{4}{W}", text: Each player's life total becomes 10.}
players:
  - name: Ann
    life: 4
    battlefield:
      - {id: pride, card: Proud Acolyte}
    hand:
      - {id: level, card: Common Measure}
  - name: Bob
actions:
  - cast: {player: Ann, object: level}
  - resolve: all
expect:
  status: settled
  refused: []
  players: {Ann: {life: 10}, Bob: {life: 10}}
  objects: {pride: {counters: {"+1/+1": 1}}}
