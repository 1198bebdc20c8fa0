title: A permanent is put third from the top
note: Two unknown cards are milled before it, and it is the third.
source: CR 401.7
tags: [placing]
cards:
  Lose Track: {type: Sorcery, cost: '{1}', text: 'Put target creature into its owner''s library third from the top. Each opponent
      mills two cards, then draws a card.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: it, card: Lose Track}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk]
  - {resolve: all}
expect:
  players:
    Bob: {library: 38}
  objects:
    elk: {zone: hand}
  unread: []
  question: null
