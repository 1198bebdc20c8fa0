title: A delayed ability for the next turn waits for no later one
note: Ann ends her next turn before its end step (724.1d), so the step that the ability names never comes.
source: CR 603.7b, 724.1d
tags: [turn]
cards:
  Short Loan: {type: Sorcery, cost: '{B}', text: 'You gain 4 life. At the beginning of the end step on your next turn, you lose 4 life.'}
  Early Night: {type: Instant, cost: '{U}', text: End the turn.}
players:
  - {name: Ann, hand: [Short Loan, Early Night]}
  - name: Bob
actions:
  - cast: {player: Ann, object: Short Loan}
  - resolve: all
  - advance: {turn: 3, step: main2}
  - cast: {player: Ann, object: Early Night}
  - resolve: all
  - advance: {turn: 6, step: main1}
expect:
  refused: []
  unread: []
  players: {Ann: {life: 24}}
