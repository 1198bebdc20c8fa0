title: An opponent who cannot lose loses when the cause is gone
note: Bob stays in at 0 life until the Fiend is sacrificed; then 704.5a applies.
source: CR 704.5a
tags: [game-end]
cards:
  Generous Fiend:
    type: Creature — Demon
    cost: "{2}{B}{B}"
    power: 6
    toughness: 6
    text: You can't win the game and your opponents can't lose the game.
players:
  - name: Ann
    battlefield:
      - {id: demon, card: Generous Fiend}
  - {name: Bob, life: 0}
actions:
  - life: {player: Ann, change: -1}
  - sacrifice: demon
expect:
  result: win
  winners: [Ann]
  players: {Ann: {life: 19}}
  passes: [["704.5a"]]
