title: A player loses one pass after the creature that protected them dies
note: >-
  The Patron still protects Ann in the pass that destroys it (704.5g). The repeated check (704.3) then finds her at
  0 life (704.5a).
source: CR 704.5g, 704.3, 704.5a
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
      - {id: saint, card: Unyielding Patron, damage: 3}
  - name: Bob
expect:
  result: win
  winners: [Bob]
  passes: [["704.5g"], ["704.5a"]]
