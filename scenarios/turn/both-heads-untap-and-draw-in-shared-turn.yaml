title: Both heads untap and draw in a shared turn
note: The team takes the turn (805.4), and each player draws (805.4b).
source: CR 805.4, 805.4b
tags: [turn]
variants: [two-headed-giant]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - {name: Ann, team: North}
  - {name: Bob, team: North}
  - name: Cat
    team: South
    battlefield:
      - {id: bear, card: Bramble Bruin, tapped: true}
  - name: Dan
    team: South
    battlefield:
      - {id: ox, card: Furrow Ox, tapped: true}
turn: {step: end}
actions:
  - advance: main1
expect:
  status: settled
  players: {Cat: {hand: 1}, Dan: {hand: 1}, Bob: {hand: 0}}
  objects: {bear: {tapped: false}, ox: {tapped: false}}
