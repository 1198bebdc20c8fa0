title: A creature that must attack goes where it costs nothing
note: >-
  The planeswalker can be attacked for free, so the requirement can be obeyed and must be. Paying to attack Bob obeys
  it too.
source: CR 508.1d
tags: [combat]
cards:
  Hill Rager:
    type: Creature — Ogre
    cost: '{2}{R}'
    power: 3
    toughness: 3
    text: Hill Rager attacks each combat if able.
  Toll Gate of Oru:
    type: Enchantment
    cost: '{2}{W}'
    text: Creatures can't attack you unless their controller pays {2} for each creature they control that's attacking you.
  Oru, the Wanderer: {type: Legendary Planeswalker — Oru, cost: '{3}{U}', loyalty: 4, text: '+1: You gain 1 life.'}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: rager, card: Hill Rager}]
  - name: Bob
    battlefield: [{id: toll, card: Toll Gate of Oru}, {id: walker, card: 'Oru, the Wanderer'}]
actions:
  - {attack: {}}
  - {attack: {rager: Bob}}
  - {advance: main2}
expect:
  question: null
  refused: [1]
  unread: []
  players: {Bob: {life: 17}}
