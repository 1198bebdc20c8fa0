title: Undying and persist together take turns
note: With a +1/+1 counter only persist triggers (702.79a); with the -1/-1 counter only undying does (702.93a).
source: CR 702.79a, 702.93a
tags: [triggers]
cards:
  Tireless Weed:
    type: Creature — Plant
    cost: "{2}{G}"
    power: 2
    toughness: 2
    text: |-
      Undying
      Persist
players:
  - name: Ann
    battlefield:
      - {id: both, card: Tireless Weed, counters: {"+1/+1": 1}}
  - name: Bob
actions:
  - destroy: both
  - resolve: all
  - destroy: both
  - resolve: all
expect:
  status: settled
  objects: {both: {zone: battlefield, counters: {"+1/+1": 1}}}
