title: A villainous choice can be one that cannot be followed
note: Bob has no hand, and chooses to discard all the same.
source: CR 701.55b
tags: [for-each]
cards:
  Cruel Offer: {type: Sorcery, cost: '{1}', text: 'Draw a card. Then each opponent faces a villainous choice — That player
      discards a card, or that player loses 4 life.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Cruel Offer}
  - {name: Bob, hand: 0}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: mode, pick: 1}
expect:
  players:
    Bob: {life: 20}
  unread: []
  question: null
