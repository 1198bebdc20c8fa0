title: Undying sees the +1/+1 counter that was being cancelled
note: >-
  Last known information comes from before the pass (704.8), when the counter was still there, so undying does not
  trigger (702.93a).
source: CR 704.8, 702.93a
tags: [state-checks, passes]
cards:
  Cairn Hound: {type: Creature — Dog, cost: "{G}", power: 1, toughness: 1, text: Undying}
players:
  - name: Ann
    battlefield:
      - {id: wolf, card: Cairn Hound, counters: {"+1/+1": 1}}
  - name: Bob
actions:
  - counters: {to: wolf, kind: "-1/-1", change: 2}
expect:
  status: settled
  objects: {wolf: {zone: graveyard}}
  stack: []
  passes: [["704.5f", "704.5q"]]
