title: The X of a spell is doubled, and another ability reads it
note: >-
  The Root's ability resolves first.
source: CR 107.3a, 107.3e
tags: [stack]
cards:
  Deep Root:
    type: Enchantment
    cost: '{2}{G}'
    text: Whenever you cast a permanent spell with a mana cost that contains {X}, double the value of X.
  Hydra Nest:
    type: Enchantment
    cost: '{2}{G}'
    text: Whenever you cast a spell with {X} in its mana cost, you gain X life.
  Pond Hydra:
    type: Creature — Hydra
    cost: '{X}{G}'
    power: 0
    toughness: 0
    text: Pond Hydra enters with X +1/+1 counters on it.
players:
  - name: Ann
    battlefield: [{id: root, card: Deep Root}, {id: nest, card: Hydra Nest}]
    hand: [{id: hydra, card: Pond Hydra}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: hydra, x: 3}}
  - {resolve: all}
choices:
  - {ask: order, pick: [nest, root]}
expect:
  question: null
  refused: []
  unread: []
  objects: {hydra: {power: 6, toughness: 6}}
  players: {Ann: {life: 26}}
