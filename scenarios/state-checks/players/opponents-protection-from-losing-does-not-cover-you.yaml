title: An opponent's protection from losing does not cover you
note: "The Patron's \"you\" is its controller (109.5), so Bob loses by 704.5a."
source: CR 109.5, 704.5a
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
    battlefield:
      - {id: saint, card: Unyielding Patron}
  - {name: Bob, life: 0}
expect:
  result: win
  winners: [Ann]
  passes: [["704.5a"]]
