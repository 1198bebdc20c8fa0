title: Tiered allows only one mode
note: It means "choose one" (702.183a).
source: CR 702.183a
tags: [casting, modes, near-miss]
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
  - cast: {player: Ann, object: tier, modes: [1, 2], targets: [Bob, Bob]}
expect:
  status: settled
  refused: [1]
  unread: []
