title: A pact that is paid is settled
note: Ann makes the mana before it resolves (118.12).
source: CR 118.12
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Rash Pact: {type: Instant, cost: "{0}", text: "You gain 4 life.\nAt the beginning of your next upkeep, pay {2}{W}. If you don't, you lose the game."}
players:
  - name: Ann
    hand:
      - {id: pact, card: Rash Pact}
    battlefield:
      - {id: plains, card: Plains}
      - {id: forest, card: Forest}
      - {id: island, card: Island}
  - name: Bob
actions:
  - cast: {player: Ann, object: pact}
  - resolve: all
  - advance: {turn: 3, step: upkeep}
  - activate: {player: Ann, object: plains}
  - activate: {player: Ann, object: forest}
  - activate: {player: Ann, object: island}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 24, mana: {}}
  unread: []
