title: A permanent knows that its spell was kicked
note: The abilities are linked (702.33e, 400.7d).
source: CR 702.33e, 400.7d
tags: [casting, additional-costs]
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
expect:
  status: settled
  refused: []
  objects:
    kelf: {power: 3, toughness: 3}
  unread: []
