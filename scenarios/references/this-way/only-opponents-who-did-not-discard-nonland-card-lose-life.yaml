title: Only opponents who did not discard a nonland card lose life
note: Bob discards a land.
source: CR 608.2c
tags: [this-way]
cards:
  Hollow Hunger: {type: Sorcery, cost: '{1}', text: 'Each opponent discards a card, then each opponent who didn''t discard
      a nonland card this way loses 3 life.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: it, card: Hollow Hunger}
  - name: Bob
    hand:
      - {id: forest, card: Forest}
      - {id: elk, card: Dale Elk}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: discard
    pick: [forest]
expect:
  players:
    Bob: {life: 17}
  objects:
    forest: {zone: graveyard}
  unread: []
  question: null
