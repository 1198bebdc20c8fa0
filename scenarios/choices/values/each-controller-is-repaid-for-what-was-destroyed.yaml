title: Each controller is repaid for what was destroyed
note: The indestructible creature is not counted.
source: CR 608.2c
tags: [values]
cards:
  Even Trade: {type: Sorcery, cost: '{1}', text: 'Destroy all creatures. For each creature destroyed this way, its controller
      draws a card.'}
  Old Wall: {type: Creature — Wall, power: 0, toughness: 4, text: Indestructible}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: wall, card: Old Wall}
    hand:
      - {id: it, card: Even Trade}
  - name: Bob
    battlefield:
      - {id: elk2, card: Dale Elk}
      - {id: newt, card: Pond Newt}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann: {hand: 1}
    Bob: {hand: 2}
  unread: []
  question: null
