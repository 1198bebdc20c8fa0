title: Being less far below 0 does not win
note: One spell takes both players to 0 or less (704.5a), which is a draw (104.4a).
source: CR 704.5a, 104.4a
tags: [game-end]
cards:
  Ground Swell: {type: Sorcery, cost: "{2}{R}", text: Ground Swell deals 2 damage to each creature and each player.}
players:
  - name: Ann
    life: 2
    hand:
      - {id: quake, card: Ground Swell}
  - {name: Bob, life: 1}
actions:
  - cast: {player: Ann, object: quake}
  - resolve: top
expect:
  result: draw
  refused: []
  players: {Ann: {life: 0}, Bob: {life: -1}}
  passes: [["704.5a"]]
