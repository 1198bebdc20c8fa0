title: A phased-out protector does not stop a loss
note: A phased-out permanent affects nothing (702.26b), so 704.5a applies.
source: CR 702.26b, 704.5a
tags: [state-checks, players]
cards:
  Unyielding Patron:
    type: Creature — Angel
    cost: "{4}{W}{W}"
    power: 3
    toughness: 3
    text: You can't lose the game and your opponents can't win the game.
players:
  - name: Ann
    life: 0
    battlefield:
      - {id: saint, card: Unyielding Patron}
  - name: Bob
actions:
  - phaseOut: saint
expect:
  result: win
  winners: [Bob]
  passes: [["704.5a"]]
