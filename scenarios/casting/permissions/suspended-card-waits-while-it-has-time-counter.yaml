title: A suspended card waits while it has a time counter
note: Only the last one lets it be cast (702.62a).
source: CR 702.62a
tags: [casting, permissions, near-miss]
cards:
  Late Ox: {type: Creature — Ox, cost: "{5}{G}", power: 4, toughness: 4, text: "Suspend 2—{G}"}
players:
  - name: Ann
    hand:
      - {id: susp, card: Late Ox}
  - name: Bob
actions:
  - special: {player: Ann, object: susp, do: suspend}
  - advance: {turn: 3, step: upkeep}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    susp: {zone: exile, counters: {time: 1}}
  unread: []
