title: An effect lets a spell be cast without paying its mana cost
note: That is an alternative cost (118.9).
source: CR 118.9
tags: [casting, alternative-costs]
options: {mana: tracked}
cards:
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Open Mind: {type: Enchantment, cost: "{7}{U}{U}", text: You may cast spells from your hand without paying their mana costs.}
players:
  - name: Ann
    hand:
      - {id: ox, card: Hill Ox}
    battlefield:
      - {id: omni, card: Open Mind}
    mana: {G: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: ox, with: [free]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: battlefield}
  players:
    Ann: {mana: {G: 1}}
  unread: []
