title: Modes are on offer again in a later turn
note: The limit is for the turn (700.2b).
source: CR 700.2b
tags: [casting, modes, near-miss]
cards:
  Gala Host: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1, text: "Whenever another creature you control enters, choose one that hasn't been chosen this turn —\n• You gain 2 life.\n• Draw a card."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: gala, card: Gala Host}
    hand:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: bear}
  - resolve: all
  - advance: {turn: 3, step: main1}
  - cast: {player: Ann, object: ox}
  - resolve: all
choices:
  - {ask: modes, pick: [1]}
  - {ask: modes, pick: [1]}
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 24}
  unread: []
