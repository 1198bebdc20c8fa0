title: A player who cannot lose ignores an effect that says so
note: "\"Can't\" wins (101.2) over 104.3e."
source: CR 101.2, 104.3e
tags: [game-end, near-miss]
cards:
  Last Verdict: {type: Sorcery, cost: "{5}{B}{B}", text: Target player loses the game.}
  Unyielding Patron:
    type: Creature — Angel
    cost: "{4}{W}{W}"
    power: 3
    toughness: 3
    text: You can't lose the game and your opponents can't win the game.
players:
  - name: Ann
    hand:
      - {id: doom, card: Last Verdict}
  - name: Bob
    battlefield:
      - {id: saint, card: Unyielding Patron}
actions:
  - cast: {player: Ann, object: doom, targets: [Bob]}
  - resolve: top
expect:
  status: settled
  result: ongoing
  refused: []
  players: {Bob: {lost: false}}
  objects: {doom: {zone: graveyard}}
