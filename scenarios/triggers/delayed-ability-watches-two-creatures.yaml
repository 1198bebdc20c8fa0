title: A delayed ability watches two creatures
note: >-
  The third attacker was not chosen.
source: CR 603.7b
tags: [triggers]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Field Study:
    type: Sorcery
    cost: '{U}'
    text: Choose up to two target creatures. Until your next turn, whenever either of those creatures deals combat damage, you gain 1 life.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: ox, card: Crag Ox}, {id: mouse, card: Reed Mouse}]
    hand: [{id: study, card: Field Study}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: study, targets: [bear, ox]}}
  - {resolve: all}
  - {attack: {bear: Bob, ox: Bob, mouse: Bob}}
  - {advance: end}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 22}}
