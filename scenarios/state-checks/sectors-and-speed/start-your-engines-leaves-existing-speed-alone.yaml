title: Start your engines leaves an existing speed alone
note: Rule 704.5aa applies only to a player with no speed.
source: CR 704.5aa
tags: [state-checks, sectors-and-speed, near-miss]
cards:
  Dust Racer: {type: Creature — Goblin, cost: "{1}{R}", power: 2, toughness: 1, text: "Start your engines!"}
players:
  - name: Ann
    speed: 3
    battlefield:
      - {id: racer, card: Dust Racer}
  - name: Bob
expect:
  status: settled
  players: {Ann: {speed: 3}}
  passes: []
