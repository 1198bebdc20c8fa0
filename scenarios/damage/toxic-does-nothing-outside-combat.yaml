title: Toxic does nothing outside combat
note: Rule 120.3g needs combat damage.
source: CR 120.3g
tags: [damage, near-miss]
cards:
  Wart Spitter: {type: Creature — Frog, cost: "{2}{G}", power: 3, toughness: 3, text: Toxic 2}
players:
  - name: Ann
    battlefield:
      - {id: toad, card: Wart Spitter}
  - name: Bob
actions:
  - damage: {source: toad, to: Bob, amount: 3}
expect:
  status: settled
  players: {Bob: {life: 17, counters: {}}}
