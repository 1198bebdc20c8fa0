title: A player with four reasons to lose loses once
note: Rules 704.5a, 704.5b, 704.5c and 704.6c are one event (704.3), so the Heir triggers once.
source: CR 704.5a, 704.5b, 704.5c, 704.6c, 704.3
tags: [shortcut]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Patient Heir:
    type: Creature — Noble
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: Whenever a player loses the game, put three +1/+1 counters on this creature.
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
      - {id: heir, card: Patient Heir}
  - {name: Bob, life: 0, drewFromEmptyLibrary: true, library: 0, counters: {poison: 10}, commanderDamage: {gen: 21}}
  - name: Cat
expect:
  status: settled
  result: ongoing
  players: {Bob: {lost: true}}
  stack: [heir]
  passes: [["704.5a", "704.5b", "704.5c", "704.6c"]]
