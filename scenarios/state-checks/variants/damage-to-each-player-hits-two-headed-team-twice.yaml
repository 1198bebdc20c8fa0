title: Damage to each player hits a two-headed team twice
note: Each head takes it separately, and both come off the shared total (810.9) for 704.6a.
source: CR 810.9, 704.6a
tags: [state-checks, variants]
variants: [two-headed-giant]
cards:
  Ground Swell: {type: Sorcery, cost: "{2}{R}", text: Ground Swell deals 2 damage to each creature and each player.}
players:
  - name: Ann
    team: North
    life: 5
    hand:
      - {id: quake, card: Ground Swell}
  - {name: Bob, team: North}
  - {name: Cat, team: South, life: 4}
  - {name: Dan, team: South}
actions:
  - cast: {player: Ann, object: quake}
  - resolve: top
expect:
  result: win
  winners: [Ann, Bob]
  refused: []
  players: {Ann: {life: 1}, Cat: {life: 0}}
  rules: ["704.6a"]
