title: X is 0 for a spell cast without paying its mana cost
note: No other value is legal (107.3b).
source: CR 107.3b
tags: [casting, alternative-costs, near-miss]
cards:
  Long Blaze: {type: Sorcery, cost: "{X}{R}", text: Long Blaze deals X damage to any target.}
  Open Mind: {type: Enchantment, cost: "{7}{U}{U}", text: You may cast spells from your hand without paying their mana costs.}
players:
  - name: Ann
    hand:
      - {id: blaze, card: Long Blaze}
    battlefield:
      - {id: omni, card: Open Mind}
  - name: Bob
actions:
  - cast: {player: Ann, object: blaze, with: [free], x: 5, targets: [Bob]}
expect:
  status: settled
  refused: [1]
  unread: []
