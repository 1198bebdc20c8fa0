title: The other option of a villainous choice is followed in full
note: Bob takes the second option.
source: CR 701.55a
tags: [for-each]
cards:
  Cruel Offer: {type: Sorcery, cost: '{1}', text: 'Each opponent faces a villainous choice — That player discards a card,
      or that player loses 4 life and you gain 1 life.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: it, card: Cruel Offer}
  - name: Bob
    hand:
      - {id: elk, card: Dale Elk}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: mode, pick: 2}
expect:
  players:
    Ann: {life: 21}
    Bob: {life: 16}
  objects:
    elk: {zone: hand}
  unread: []
  question: null
