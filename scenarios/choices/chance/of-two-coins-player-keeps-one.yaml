title: Of two coins the player keeps one
note: One is lost and one won, and Ann is taken to keep the win.
source: CR 705.2
tags: [chance]
cards:
  Wager: {type: Sorcery, cost: '{1}', text: 'Flip a coin. If you win the flip, you gain 5 life.'}
  Lucky Charm: {type: Artifact, cost: '{1}', text: 'If you would roll one or more dice, instead roll that many dice plus one
      and ignore the lowest roll.

      If you would flip a coin, instead flip two coins and ignore one.'}
players:
  - name: Ann
    battlefield:
      - {id: charm, card: Lucky Charm}
    hand:
      - {id: it, card: Wager}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: coin, pick: lose}
  - {ask: coin, pick: win}
expect:
  players:
    Ann: {life: 25}
  assumed: [Ann]
  unread: []
  question: null
