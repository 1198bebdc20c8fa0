title: The player who blocks with banding divides the attacker's damage
note: >-
  Bob is asked, and not Ann.
source: CR 702.22j
tags: [combat]
cards:
  Plains Trampler: {type: Creature — Elephant, cost: '{4}{G}', power: 5, toughness: 5, text: Trample}
  Banner Hero: {type: Creature — Human Soldier, cost: '{W}', power: 1, toughness: 1, text: Banding}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: trampler, card: Plains Trampler}]
  - name: Bob
    battlefield: [{id: hero, card: Banner Hero}, {id: mouse, card: Reed Mouse}]
actions:
  - {attack: {trampler: Bob}}
  - {block: {hero: trampler, mouse: trampler}}
  - {advance: main2}
expect:
  refused: []
  unread: []
  question: {ask: assign, about: trampler, player: Bob}
