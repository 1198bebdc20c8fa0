title: Tiered adds the cost of its one mode
note: That is an additional cost (702.183a).
source: CR 702.183a
tags: [casting, modes]
options: {mana: tracked}
cards:
  Graded Flame: {type: Instant, cost: "{R}", text: "Tiered\n• Ember — {0} — Graded Flame deals 1 damage to target player.\n• Blaze — {3} — Graded Flame deals 4 damage to target player."}
players:
  - name: Ann
    hand:
      - {id: tier, card: Graded Flame}
    mana: {R: 4}
  - name: Bob
actions:
  - cast: {player: Ann, object: tier, modes: [2], targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {}}
    Bob: {life: 16}
  unread: []
