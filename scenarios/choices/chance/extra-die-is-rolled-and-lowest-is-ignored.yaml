title: An extra die is rolled and the lowest is ignored
note: The 12 counts, and its row makes two of the tokens of the first.
source: CR 706.6
tags: [chance]
cards:
  Call Imps: {type: Sorcery, cost: '{1}', text: 'Roll a d20.

      1—9 | Create a 1/1 red Imp creature token.

      10—20 | Create two of those tokens. You gain 1 life.'}
  Lucky Charm: {type: Artifact, cost: '{1}', text: 'If you would roll one or more dice, instead roll that many dice plus one
      and ignore the lowest roll.

      If you would flip a coin, instead flip two coins and ignore one.'}
players:
  - name: Ann
    battlefield:
      - {id: charm, card: Lucky Charm}
    hand:
      - {id: it, card: Call Imps}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: die, pick: 3}
  - {ask: die, pick: 12}
expect:
  players:
    Ann: {life: 21}
  unread: []
  question: null
