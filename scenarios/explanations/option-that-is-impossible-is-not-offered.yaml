title: An option that is impossible is not offered
note: Ann has nothing to sacrifice (608.2d).
source: CR 608.2d
tags: [explanations]
cards:
  Hard Bargain: {type: Instant, cost: "{B}", text: "You may sacrifice a creature. If you do, you gain 3 life."}
players:
  - name: Ann
    hand: [Hard Bargain]
  - name: Bob
actions:
  - cast: {player: Ann, object: hard-bargain}
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 20}}
