title: Otherwise also holds for an option that is declined
note: Ann could put the Forest onto the battlefield and does not, so it goes to her hand.
source: CR 608.2c
tags: [looking]
cards:
  Reshape Luck: {type: Sorcery, cost: '{1}', text: 'Reveal the top card of your library. You may put that card onto the battlefield
      if it''s a permanent card with mana value 3 or less. Otherwise, put that card into your hand.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {id: forest, card: Forest}
      - {id: elk, card: Dale Elk}
    hand:
      - {id: it, card: Reshape Luck}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: false}
expect:
  objects:
    forest: {zone: hand}
  unread: []
  question: null
