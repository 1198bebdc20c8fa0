title: A shield counter on a player prevents nothing
note: Rule 122.1c is about permanents.
source: CR 122.1c
tags: [damage]
players:
  - name: Ann
  - {name: Bob, counters: {shield: 1}}
actions:
  - damage: {to: Bob, amount: 2}
expect:
  status: settled
  players: {Bob: {life: 18, counters: {shield: 1}}}
