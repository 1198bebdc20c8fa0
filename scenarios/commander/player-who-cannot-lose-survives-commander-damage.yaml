title: A player who cannot lose survives commander damage
note: The Patron overrides 704.6c (101.2).
source: CR 704.6c, 101.2
tags: [commander, near-miss]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Unyielding Patron:
    type: Creature — Angel
    cost: "{4}{W}{W}"
    power: 3
    toughness: 3
    text: You can't lose the game and your opponents can't win the game.
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
    commanderDamage: {gen: 21}
    battlefield:
      - {id: saint, card: Unyielding Patron}
expect:
  status: settled
  result: ongoing
  passes: []
