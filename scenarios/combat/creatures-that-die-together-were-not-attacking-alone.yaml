title: Creatures that die together were not attacking alone
note: >-
  Both Mice die in one combat, in which two Bears block. Then the Ox, the only attacker left, is destroyed.
source: CR 506.5, 603.10a
tags: [combat]
cards:
  Lone Witness:
    type: Creature — Cleric
    cost: '{1}{W}'
    power: 0
    toughness: 4
    text: Whenever another creature dies, if it was attacking or blocking alone, you gain 1 life.
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Sudden Rot: {type: Instant, cost: '{1}{B}', text: Destroy target creature.}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
turn: {number: 3}
players:
  - name: Ann
    battlefield:
      - {id: seer, card: Lone Witness}
      - {id: mouse, card: Reed Mouse}
      - {id: mouse2, card: Reed Mouse}
      - {id: ox, card: Crag Ox}
    hand: [{id: doom, card: Sudden Rot}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}, {id: bear2, card: Moss Bear}]
actions:
  - {attack: {mouse: Bob, mouse2: Bob, ox: Bob}}
  - {block: {bear: mouse, bear2: mouse2}}
  - {advance: end-of-combat}
  - {cast: {player: Ann, object: doom, targets: [ox]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 21}}
