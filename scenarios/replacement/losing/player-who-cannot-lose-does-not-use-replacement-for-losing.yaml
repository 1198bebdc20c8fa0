title: A player who cannot lose does not use a replacement for losing
note: An event that can't happen is not replaced (614.17c).
source: CR 614.17c
tags: [replacement, losing, near-miss]
cards:
  Unyielding Patron:
    type: Creature — Angel
    cost: "{4}{W}{W}"
    power: 3
    toughness: 3
    text: You can't lose the game and your opponents can't win the game.
  Second Dawn Glass:
    type: Artifact
    cost: "{5}"
    text: If you would lose the game, instead exile this artifact and your life total becomes 7.
players:
  - name: Ann
    life: 0
    battlefield:
      - {id: saint, card: Unyielding Patron}
      - {id: mirror, card: Second Dawn Glass}
  - name: Bob
expect:
  status: settled
  result: ongoing
  players: {Ann: {life: 0}}
  objects: {mirror: {zone: battlefield}}
  passes: []
