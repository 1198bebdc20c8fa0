title: Two alternative costs do not combine
note: Only one applies to a spell (118.9a).
source: CR 118.9a
tags: [casting, alternative-costs, near-miss]
cards:
  Plain Rider: {type: Creature — Warrior, cost: "{2}{R}", power: 3, toughness: 1, text: "Dash {R}"}
  Open Mind: {type: Enchantment, cost: "{7}{U}{U}", text: You may cast spells from your hand without paying their mana costs.}
players:
  - name: Ann
    hand:
      - {id: dash, card: Plain Rider}
    battlefield:
      - {id: omni, card: Open Mind}
  - name: Bob
actions:
  - cast: {player: Ann, object: dash, with: [free, dash]}
expect:
  status: settled
  refused: [1]
  unread: []
