title: Otherwise answers the nearer of two tests
note: The Forest is no creature card, so it goes to the graveyard.
source: CR 608.2c
tags: [looking]
cards:
  Paid Peek: {type: Sorcery, cost: '{1}', text: 'You may pay 1 life. If you do, reveal the top card of your library. If it''s
      a creature card, put it onto the battlefield. Otherwise, put it into your graveyard.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {id: forest, card: Forest}
      - {id: elk, card: Dale Elk}
    hand:
      - {id: it, card: Paid Peek}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
expect:
  objects:
    forest: {zone: graveyard}
  unread: []
  question: null
