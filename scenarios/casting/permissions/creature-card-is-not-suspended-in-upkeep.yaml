title: A creature card is not suspended in the upkeep
note: It could not be cast then (116.2f).
source: CR 116.2f
tags: [casting, permissions, near-miss]
turn: {step: upkeep}
cards:
  Late Ox: {type: Creature — Ox, cost: "{5}{G}", power: 4, toughness: 4, text: "Suspend 2—{G}"}
players:
  - name: Ann
    hand:
      - {id: susp, card: Late Ox}
  - name: Bob
actions:
  - special: {player: Ann, object: susp, do: suspend}
expect:
  status: settled
  refused: [1]
  unread: []
