title: A permanent that returns is no longer kicked
note: It is a new object (400.7).
source: CR 400.7
tags: [casting, additional-costs, near-miss]
cards:
  Thicket Guard: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1, text: "Kicker {2}\nIf this creature was kicked, it enters with two +1/+1 counters on it."}
players:
  - name: Ann
    hand:
      - {id: kelf, card: Thicket Guard}
  - name: Bob
actions:
  - cast: {player: Ann, object: kelf, with: [kicker]}
  - resolve: all
  - move: {object: kelf, to: exile}
  - move: {object: kelf, to: battlefield}
expect:
  status: settled
  refused: []
  objects:
    kelf: {power: 1, toughness: 1}
  unread: []
