title: Coins are flipped until a flip is lost
note: Two flips are won.
source: CR 705.2
tags: [chance]
cards:
  Run of Luck: {type: Sorcery, cost: '{1}', text: Flip a coin until you lose a flip. You gain 2 life for each flip you won.}
players:
  - name: Ann
    hand:
      - {id: it, card: Run of Luck}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: coin, pick: win}
  - {ask: coin, pick: win}
  - {ask: coin, pick: lose}
expect:
  players:
    Ann: {life: 24}
  unread: []
  question: null
