title: An instruction to draw several cards is replaced as a whole
source: CR 121.2a, 616.1g
tags: [replacement]
cards:
  Toll Cat: {type: Creature — Cat, power: 1, toughness: 1, text: 'If an opponent would draw two or more cards, instead you and that player each draw a card.'}
players:
  - name: Ann
    battlefield: [Toll Cat]
    library: 9
  - name: Bob
    library: 9
actions:
  - {draw: {player: Bob, count: 3}}
  - {draw: {player: Bob, count: 1}}
expect:
  question: null
  unread: []
  refused: []
  players: {Ann: {hand: 1}, Bob: {hand: 2}}
