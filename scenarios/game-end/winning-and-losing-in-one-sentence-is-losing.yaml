title: Winning and losing in one sentence is losing
note: One sentence is one event, so Ann would win and lose at once, and she loses (104.3f). The other two play on.
source: CR 104.3f
tags: [game-end]
cards:
  Pyrrhic Decree: {type: Sorcery, cost: "{6}", text: You win the game and you lose the game.}
players:
  - name: Ann
  - name: Bob
  - name: Cat
stack:
  - {id: decree, card: Pyrrhic Decree, controller: Ann}
actions:
  - resolve: top
expect:
  result: ongoing
  players: {Ann: {lost: true}, Bob: {lost: false}, Cat: {lost: false}}
  rules: ["104.3f"]
