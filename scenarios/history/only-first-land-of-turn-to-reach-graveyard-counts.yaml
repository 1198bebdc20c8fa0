title: Only the first land of the turn to reach the graveyard counts
note: >-
  The first comes from the battlefield and the second from the hand. Then one is played from the graveyard.
source: CR 603.2, 608.2i
tags: [history]
cards:
  Bog Watch:
    type: Enchantment
    cost: '{2}{G}'
    text: "Whenever one or more land cards are put into your graveyard from anywhere for the first time each turn, you gain 1 life.\nWhenever you play a land or cast a spell from anywhere other than your hand, you gain 10 life.\nYou may play lands from your graveyard."
  Plain Field: {type: Land}
players:
  - name: Ann
    battlefield: [{id: bog, card: Bog Watch}, {id: field, card: Plain Field}]
    hand: [{id: field2, card: Plain Field}]
  - name: Bob
actions:
  - {move: {object: field, to: graveyard}}
  - {resolve: all}
  - {move: {object: field2, to: graveyard}}
  - {resolve: all}
  - {playLand: {player: Ann, object: field}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 31}}
