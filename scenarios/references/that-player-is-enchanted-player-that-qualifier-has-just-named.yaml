title: That player is the enchanted player that a qualifier has just named
note: It is Ann's upkeep, but the Curse goes to Bob.
source: CR 608.2c
tags: [references]
cards:
  Hex of Hexes: {type: Enchantment — Aura Curse, cost: '{1}', text: 'Enchant player

      At the beginning of your upkeep, search your library for a Curse card that doesn''t have the same name as a Curse attached
      to enchanted player, put it onto the battlefield attached to that player, then shuffle.'}
  Hex of Fleas: {type: Enchantment — Aura Curse, cost: '{B}', text: Enchant player}
players:
  - name: Ann
    library:
      - {id: fleas, card: Hex of Fleas}
      - {id: forest, card: Forest}
    hand:
      - {id: it, card: Hex of Hexes}
  - {name: Bob}
actions:
  - cast:
      player: Ann
      object: it
      targets: [Bob]
  - {resolve: all}
  - advance: {turn: 3, step: upkeep}
  - {resolve: all}
choices:
  - ask: choose
    pick: [fleas]
expect:
  objects:
    fleas: {zone: battlefield, attachedTo: Bob}
  unread: []
  question: null
