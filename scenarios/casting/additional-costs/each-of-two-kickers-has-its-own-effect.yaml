title: Each of two kickers has its own effect
note: Only the white one was paid (702.33f).
source: CR 702.33f
tags: [casting, additional-costs]
cards:
  Twin Mage: {type: Creature — Wizard, cost: "{2}{G}", power: 2, toughness: 2, text: "Kicker {R} and/or {W}\nWhen this creature enters, if it was kicked with its {R} kicker, each opponent loses 2 life.\nWhen this creature enters, if it was kicked with its {W} kicker, you gain 3 life."}
players:
  - name: Ann
    hand:
      - {id: two, card: Twin Mage}
  - name: Bob
actions:
  - cast: {player: Ann, object: two, with: ["kicker {W}"]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23}
    Bob: {life: 20}
  unread: []
