title: Other power and toughness counters do not cancel
note: Only +1/+1 and -1/-1 counters on one permanent pair off (704.5q), though the rest still count (122.1a).
source: CR 704.5q, 122.1a
tags: [state-checks, counters, near-miss]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, counters: {"+1/+1": 1, "-0/-1": 1}}
      - {id: giant, card: Quarry Lout, counters: {"-1/-1": 1, "+1/+0": 1}}
  - name: Bob
expect:
  status: settled
  objects:
    ox: {counters: {"+1/+1": 1, "-0/-1": 1}, power: 4, toughness: 3}
    giant: {counters: {"-1/-1": 1, "+1/+0": 1}, power: 4, toughness: 3}
  passes: []
