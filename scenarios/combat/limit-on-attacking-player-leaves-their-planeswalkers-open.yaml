title: A limit on attacking a player leaves their planeswalkers open
note: >-
  Three Ragers must attack. Two can attack Bob, so the third must attack the planeswalker.
source: CR 508.1c, 508.1d
tags: [combat]
cards:
  Hill Rager:
    type: Creature — Ogre
    cost: '{2}{R}'
    power: 3
    toughness: 3
    text: Hill Rager attacks each combat if able.
  Low Tunnel: {type: Artifact, cost: '{3}', text: No more than two creatures can attack you each combat.}
  Oru, the Wanderer: {type: Legendary Planeswalker — Oru, cost: '{3}{U}', loyalty: 4, text: '+1: You gain 1 life.'}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: rager, card: Hill Rager}, {id: rager2, card: Hill Rager}, {id: rager3, card: Hill Rager}]
  - name: Bob
    battlefield: [{id: crawl, card: Low Tunnel}, {id: walker, card: 'Oru, the Wanderer'}]
actions:
  - {attack: {rager: Bob, rager2: Bob, rager3: Bob}}
  - {attack: {rager: Bob, rager2: Bob}}
  - {attack: {rager: Bob, rager2: Bob, rager3: walker}}
expect:
  question: null
  refused: [1, 2]
  unread: []
  objects: {rager3: {attacking: walker}}
