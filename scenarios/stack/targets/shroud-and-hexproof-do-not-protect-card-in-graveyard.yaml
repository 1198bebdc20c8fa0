title: Shroud and hexproof do not protect a card in a graveyard
note: They work only on the battlefield (113.6).
source: CR 113.6
tags: [stack, targets, near-miss]
cards:
  Rake the Ashes: {type: Instant, cost: "{B}", text: Exile target card from a graveyard.}
  Mist Hare: {type: Creature — Rabbit, cost: "{G}", power: 1, toughness: 1, text: Shroud}
  Glass Newt: {type: Creature — Salamander, cost: "{G}", power: 1, toughness: 1, text: Hexproof}
  Pale Outrider: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: Protection from black}
players:
  - name: Ann
    hand:
      - {id: first, card: Rake the Ashes}
      - {id: second, card: Rake the Ashes}
      - {id: third, card: Rake the Ashes}
  - name: Bob
    graveyard:
      - {id: shy, card: Mist Hare}
      - {id: hexer, card: Glass Newt}
      - {id: knight, card: Pale Outrider}
actions:
  - cast: {player: Ann, object: first, targets: [shy]}
  - cast: {player: Ann, object: second, targets: [hexer]}
  - cast: {player: Ann, object: third, targets: [knight]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    shy: {zone: exile}
    hexer: {zone: exile}
    knight: {zone: exile}
