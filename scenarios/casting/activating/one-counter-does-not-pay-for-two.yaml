title: One counter does not pay for two
note: A cost is paid in full (118.3).
source: CR 118.3
tags: [casting, activating, near-miss]
cards:
  Shared Vigor: {type: Enchantment, cost: "{G}", text: "Remove two +1/+1 counters from among creatures you control: Draw a card."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: pool, card: Shared Vigor}
      - {id: bear, card: Moss Bear, counters: {"+1/+1": 1}}
  - name: Bob
actions:
  - activate: {player: Ann, object: pool}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
