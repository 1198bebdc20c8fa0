title: Infect damage to a player is poison and no loss of life
note: It gives poison counters instead (120.3b), and the tenth loses (704.5c).
source: CR 120.3b, 704.5c
tags: [damage]
cards:
  Canker Mite: {type: Creature — Insect, cost: "{1}{B}", power: 2, toughness: 2, text: Infect}
players:
  - name: Ann
    battlefield:
      - {id: mite, card: Canker Mite}
  - {name: Bob, counters: {poison: 8}}
actions:
  - damage: {source: mite, to: Bob, amount: 2}
expect:
  result: win
  winners: [Ann]
  players: {Bob: {life: 20, counters: {poison: 10}}}
  passes: [["704.5c"]]
