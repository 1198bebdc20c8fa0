title: Restrictions say whom a creature can attack and in what company
note: >-
  The Runt can't attack alone, the Serpent can't attack Bob, who has no Island, and the Hawk can't attack Bob or his
  planeswalker. All three can attack Cy.
source: CR 508.1c, 506.5
tags: [combat]
cards:
  Pack Runt: {type: Creature — Dog, cost: '{R}', power: 3, toughness: 3, text: Pack Runt can't attack or block alone.}
  Shoal Serpent:
    type: Creature — Serpent
    cost: '{4}{U}'
    power: 5
    toughness: 5
    text: Shoal Serpent can't attack unless defending player controls an Island.
  Fen Hawk: {type: Creature — Bird, cost: '{1}{U}', power: 2, toughness: 1, text: Flying}
  Bird Scarer:
    type: Enchantment
    cost: '{2}{W}'
    text: Creatures with flying can't attack you or planeswalkers you control.
  Oru, the Wanderer: {type: Legendary Planeswalker — Oru, cost: '{3}{U}', loyalty: 4, text: '+1: You gain 1 life.'}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: pack, card: Pack Runt}, {id: serpent, card: Shoal Serpent}, {id: hawk, card: Fen Hawk}]
  - name: Bob
    battlefield: [{id: ward, card: Bird Scarer}, {id: walker, card: 'Oru, the Wanderer'}]
  - name: Cy
    battlefield: [Island]
actions:
  - {attack: {pack: Bob}}
  - {attack: {serpent: Bob}}
  - {attack: {hawk: Bob}}
  - {attack: {hawk: walker}}
  - {attack: {pack: Cy, serpent: Cy, hawk: Cy}}
  - {advance: main2}
expect:
  question: null
  refused: [1, 2, 3, 4]
  unread: []
  players: {Cy: {life: 10}}
