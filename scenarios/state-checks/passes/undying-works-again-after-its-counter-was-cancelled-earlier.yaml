title: Undying works again after its counter was cancelled earlier
note: The counters cancel in an earlier check (704.5q), so the Hound dies without one and returns (702.93a).
source: CR 704.5q, 702.93a
tags: [state-checks, passes]
cards:
  Cairn Hound: {type: Creature — Dog, cost: "{G}", power: 1, toughness: 1, text: Undying}
players:
  - name: Ann
    battlefield:
      - {id: wolf, card: Cairn Hound, counters: {"+1/+1": 1}}
  - name: Bob
actions:
  - counters: {to: wolf, kind: "-1/-1", change: 1}
  - destroy: wolf
  - resolve: all
expect:
  status: settled
  objects: {wolf: {zone: battlefield, counters: {"+1/+1": 1}, power: 2, toughness: 2}}
  passes: [["704.5q"]]
