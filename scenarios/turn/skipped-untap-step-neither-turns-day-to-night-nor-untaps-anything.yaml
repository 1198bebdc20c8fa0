title: A skipped untap step neither turns day to night nor untaps anything
note: >-
  The check is part of the untap step, and so is what the Seed does.
source: CR 500.11, 502.2
tags: [turn]
cards:
  Tanner of the Fens:
    type: Creature — Human Werewolf
    cost: '{1}{G}'
    power: 2
    toughness: 2
    text: Daybound
    back: {name: Howler of the Fens, type: Creature — Werewolf, power: 4, toughness: 4, text: Nightbound}
  Restless Seed:
    type: Creature — Plant
    cost: '{2}{G}'
    power: 1
    toughness: 1
    text: Untap all creatures you control during each other player's untap step.
turn: {number: 3, time: day, skips: {Bob: [untap]}}
players:
  - name: Ann
    battlefield: [{id: wolf, card: Tanner of the Fens}, {id: seed, card: Restless Seed, tapped: true}]
  - name: Bob
actions:
  - {advance: {turn: 4, step: main1}}
expect:
  question: null
  refused: []
  unread: []
  objects: {wolf: {face: front}, seed: {tapped: true}}
