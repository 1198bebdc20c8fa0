title: Modular passes on the counters that it had before the check
note: Last known information (704.8) shows both +1/+1 counters, though 704.5q applied as it died (702.43a).
source: CR 704.8, 704.5q, 702.43a
tags: [triggers]
cards:
  Scrap Tick: {type: Artifact Creature — Insect, cost: "{2}", power: 0, toughness: 0, text: Modular 2}
  Tin Porter: {type: Artifact Creature — Golem, cost: "{2}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: modular, card: Scrap Tick, counters: {"+1/+1": 2}}
      - {id: golem, card: Tin Porter}
  - name: Bob
actions:
  - counters: {to: modular, kind: "-1/-1", change: 2}
  - resolve: all
choices:
  - {ask: may, about: modular, pick: true}
expect:
  status: settled
  objects: {golem: {counters: {"+1/+1": 2}}}
  passes: [["704.5f", "704.5q"]]
