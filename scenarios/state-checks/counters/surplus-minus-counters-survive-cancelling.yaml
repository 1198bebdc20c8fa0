title: Surplus -1/-1 counters survive cancelling
note: The smaller number is removed from both kinds (704.5q).
source: CR 704.5q
tags: [state-checks, counters]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: giant, card: Quarry Lout, counters: {"+1/+1": 1}}
  - name: Bob
actions:
  - counters: {to: giant, kind: "-1/-1", change: 3}
expect:
  status: settled
  objects: {giant: {counters: {"-1/-1": 2}, power: 2, toughness: 2}}
  passes: [["704.5q"]]
