title: A creature cannot attack its owner, and another attacks as though it had haste
source: CR 508.1c, 302.6
tags: [combat]
cards:
  Hired Blade: {type: Creature — Rogue, power: 2, toughness: 2, text: This creature can't attack its owner.}
  Keen Pup: {type: Creature — Dog, power: 1, toughness: 1, text: This creature can attack as though it had haste.}
players:
  - name: Ann
    battlefield: [{id: blade, card: Hired Blade, owner: Bob}, {id: pup, card: Keen Pup, summoningSick: true}]
  - name: Bob
  - name: Cy
actions:
  - {attack: {blade: Bob}}
  - {attack: {blade: Cy, pup: Bob}}
  - {advance: main2}
expect:
  question: null
  unread: []
  refused: [1]
  players: {Bob: {life: 19}, Cy: {life: 18}}
