title: Counters do not cancel on a phased-out permanent
note: They stay on it (702.26d), unseen by 704.5q.
source: CR 702.26d, 704.5q
tags: [state-checks, counters, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {"+1/+1": 1, "-1/-1": 1}, phasedOut: true}
  - name: Bob
expect:
  status: settled
  objects: {bear: {counters: {"+1/+1": 1, "-1/-1": 1}}}
  passes: []
