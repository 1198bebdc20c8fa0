title: A suspended creature is cast when its last counter goes, and has haste
note: One counter is removed in each upkeep of its owner (702.62a).
source: CR 702.62a
tags: [casting, permissions]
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
  - advance: {turn: 5, step: upkeep}
  - resolve: all
  - attack: {susp: Bob}
  - advance: main2
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  objects:
    susp: {zone: battlefield}
  players:
    Bob: {life: 16}
  unread: []
