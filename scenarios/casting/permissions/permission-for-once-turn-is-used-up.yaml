title: A permission for once a turn is used up
note: The second cast has none (601.3).
source: CR 601.3
tags: [casting, permissions]
cards:
  Thrifty Crypt: {type: Enchantment, cost: "{2}{B}", text: "Once during each of your turns, you may cast a creature spell from your graveyard."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: once, card: Thrifty Crypt}
    graveyard:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: bear}
  - resolve: all
  - cast: {player: Ann, object: ox}
expect:
  status: settled
  refused: [3]
  objects:
    bear: {zone: battlefield}
    ox: {zone: graveyard}
  unread: []
