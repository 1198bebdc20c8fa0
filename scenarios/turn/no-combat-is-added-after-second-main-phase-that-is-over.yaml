title: No combat is added after a second main phase that is over
note: >-
  The Horn is cast in a third main phase, so its delayed ability never triggers, in this turn or the next.
source: CR 500.8, 603.7b
tags: [turn]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  War Horn:
    type: Sorcery
    cost: '{2}{R}'
    text: After the second main phase this turn, there's an additional combat phase followed by an additional main phase. At the beginning of that combat, untap all creatures that attacked this turn.
turn: {number: 3, step: main2, mainPhases: 3}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear, tapped: true, thisTurn: [attacked]}]
    hand: [{id: horn, card: War Horn}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: horn}}
  - {resolve: all}
  - {advance: {turn: 4, step: end}}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {tapped: true}}
  notRules: [603.7b]
