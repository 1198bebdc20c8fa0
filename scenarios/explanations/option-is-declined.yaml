title: An option is declined
note: Ann keeps her creature (608.2d).
source: CR 608.2d
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hard Bargain: {type: Instant, cost: "{B}", text: "You may sacrifice a creature. If you do, you gain 3 life."}
players:
  - name: Ann
    hand: [Hard Bargain]
    battlefield: [Field Bear]
  - name: Bob
actions:
  - cast: {player: Ann, object: hard-bargain}
  - resolve: all
choices: [{ask: may, pick: false}]
expect:
  status: settled
  players: {Ann: {life: 20}}
