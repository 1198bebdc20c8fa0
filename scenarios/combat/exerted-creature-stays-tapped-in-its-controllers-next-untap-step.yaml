title: An exerted creature stays tapped in its controller's next untap step
note: >-
  The first Runner is exerted and deals 4, and the second is not.
source: CR 701.43a, 701.43d
tags: [combat]
cards:
  Dune Runner:
    type: Creature — Human Warrior
    cost: '{1}{R}'
    power: 2
    toughness: 2
    text: You may exert Dune Runner as it attacks. When you do, it gets +2/+0 until end of turn.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: runner, card: Dune Runner}, {id: runner2, card: Dune Runner}]
  - name: Bob
actions:
  - {attack: {runner: Bob, runner2: Bob}}
  - {advance: {turn: 5, step: main1}}
choices:
  - {ask: may, about: runner, pick: true}
  - {ask: may, about: runner2, pick: false}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 14}}
  objects: {runner: {tapped: true}, runner2: {tapped: false}}
