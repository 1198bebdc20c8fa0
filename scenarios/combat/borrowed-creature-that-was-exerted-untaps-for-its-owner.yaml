title: A borrowed creature that was exerted untaps for its owner
note: >-
  Ann exerted it, so it would stay tapped only in Ann's next untap step.
source: CR 701.43a
tags: [combat]
cards:
  Borrowed Will:
    type: Sorcery
    cost: '{2}{R}'
    text: Gain control of target creature until end of turn. Untap that creature. It gains haste until end of turn.
  Dune Runner:
    type: Creature — Human Warrior
    cost: '{1}{R}'
    power: 2
    toughness: 2
    text: You may exert Dune Runner as it attacks. When you do, it gets +2/+0 until end of turn.
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: theft, card: Borrowed Will}]
  - name: Bob
    battlefield: [{id: runner, card: Dune Runner}]
actions:
  - {cast: {player: Ann, object: theft, targets: [runner]}}
  - {resolve: all}
  - {attack: {runner: Bob}}
  - {advance: {turn: 4, step: main1}}
choices:
  - {ask: may, about: runner, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 16}}
  objects: {runner: {tapped: false, controller: Bob}}
