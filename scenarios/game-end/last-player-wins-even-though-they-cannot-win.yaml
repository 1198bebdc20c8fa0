title: The last player wins even though they cannot win
note: Being the last in the game overrides such effects (104.2a).
source: CR 104.2a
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
  - name: Bob
actions:
  - concede: Bob
expect:
  result: win
  winners: [Ann]
