title: Each discarded card triggers a discard ability
note: Bob chooses two cards (701.9b), and each is an occurrence (603.2c).
source: CR 701.9b, 603.2c
tags: [triggers]
cards:
  Creditor's Ledger:
    type: Enchantment
    cost: "{1}{B}"
    text: Whenever an opponent discards a card, that player loses 1 life.
  Scattered Wits: {type: Sorcery, cost: "{2}{B}", text: Target player discards two cards.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: rack, card: Creditor's Ledger}
    hand:
      - {id: rot, card: Scattered Wits}
  - name: Bob
    hand:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
      - {id: cub, card: Hedge Cub}
actions:
  - cast: {player: Ann, object: rot, targets: [Bob]}
  - resolve: all
choices:
  - {ask: discard, about: Bob, pick: [bear, cub]}
expect:
  status: settled
  refused: []
  players: {Bob: {life: 18}}
  objects:
    bear: {zone: graveyard}
    cub: {zone: graveyard}
    ox: {zone: hand}
