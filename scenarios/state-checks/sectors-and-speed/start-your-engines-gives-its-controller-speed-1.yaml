title: Start your engines gives its controller speed 1
note: Ann has no speed, so it becomes 1, once for both permanents (704.5aa).
source: CR 704.5aa
tags: [state-checks, sectors-and-speed]
cards:
  Dust Racer: {type: Creature — Goblin, cost: "{1}{R}", power: 2, toughness: 1, text: "Start your engines!"}
players:
  - name: Ann
    battlefield:
      - {id: racer, card: Dust Racer, count: 2}
  - name: Bob
expect:
  status: settled
  players: {Ann: {speed: 1}, Bob: {speed: null}}
  passes: [["704.5aa"]]
