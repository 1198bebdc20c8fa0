title: A spell counts its namesakes of earlier turns
note: >-
  Ann's first Dawn finds none. Bob's is not hers, and her second, two turns later, finds the first.
source: CR 608.2i
tags: [history]
cards:
  Long Dawn:
    type: Sorcery
    cost: '{2}{W}'
    text: If you've cast another spell named Long Dawn this game, you gain 10 life. Otherwise, you gain 1 life.
players:
  - name: Ann
    hand: [{id: dawn, card: Long Dawn}, {id: dawn2, card: Long Dawn}]
  - name: Bob
    hand: [{id: dawn3, card: Long Dawn}]
actions:
  - {cast: {player: Ann, object: dawn}}
  - {resolve: all}
  - {advance: {turn: 2, step: main1}}
  - {cast: {player: Bob, object: dawn3}}
  - {resolve: all}
  - {advance: {turn: 5, step: main1}}
  - {cast: {player: Ann, object: dawn2}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 31}, Bob: {life: 21}}
