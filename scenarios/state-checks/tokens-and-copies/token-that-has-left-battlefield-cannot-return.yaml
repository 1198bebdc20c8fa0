title: A token that has left the battlefield cannot return
note: The second move is impossible (111.8), and the token ceases to exist in exile (704.5d).
source: CR 111.8, 704.5d
tags: [state-checks, tokens-and-copies]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, token: true}
  - name: Bob
actions:
  - together:
      - {move: {object: ox, to: exile}}
      - {move: {object: ox, to: battlefield}}
expect:
  status: settled
  players: {Ann: {battlefield: 0}}
  objects: {ox: {zone: gone}}
  passes: [["704.5d"]]
