title: A player who cannot lose goes below zero life
note: A life total can be negative (107.1b).
source: CR 107.1b
tags: [explanations]
cards:
  Brass Seraph: {type: Artifact Creature — Angel, power: 4, toughness: 4, text: You can't lose the game and your opponents can't win the game.}
players:
  - name: Ann
    battlefield: [Brass Seraph]
  - name: Bob
actions:
  - life: {player: Ann, change: -23}
expect:
  status: settled
  players: {Ann: {life: -3, lost: false}}
