title: Toxic adds poison to combat damage
note: Bob loses life and gets the toxic value in counters (120.3g), not the amount of damage.
source: CR 120.3g
tags: [damage]
cards:
  Wart Spitter: {type: Creature — Frog, cost: "{2}{G}", power: 3, toughness: 3, text: Toxic 2}
players:
  - name: Ann
    battlefield:
      - {id: toad, card: Wart Spitter}
  - name: Bob
actions:
  - damage: {source: toad, to: Bob, amount: 3, combat: true}
expect:
  status: settled
  players: {Bob: {life: 17, counters: {poison: 2}}}
