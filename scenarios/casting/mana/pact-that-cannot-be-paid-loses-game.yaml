title: A pact that cannot be paid loses the game
note: The pool is empty in the upkeep (118.12).
source: CR 118.12
tags: [casting, mana]
options: {mana: tracked}
cards:
  Rash Pact: {type: Instant, cost: "{0}", text: "You gain 4 life.\nAt the beginning of your next upkeep, pay {2}{W}. If you don't, you lose the game."}
players:
  - name: Ann
    hand:
      - {id: pact, card: Rash Pact}
  - name: Bob
actions:
  - cast: {player: Ann, object: pact}
  - resolve: all
  - advance: {turn: 3, step: upkeep}
  - resolve: all
expect:
  status: over
  refused: []
  winners: [Bob]
  unread: []
