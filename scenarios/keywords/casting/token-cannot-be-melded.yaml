title: A token cannot be melded
note: "The card stays in exile."
source: CR 701.42c
tags: [keywords]
cards:
  Left Wing: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "{T}: If you both own and control this creature and a creature named Right Wing, exile them, then meld them into Both Wings."}
  Right Wing: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "(Melds with Left Wing.)"}
  Both Wings: {type: Creature — Bear, cost: '{1}{G}', power: 7, toughness: 7, text: "When this creature enters, you gain 5 life."}
players:
  - name: Ann
    battlefield: [{id: left, card: Left Wing}, {id: right, card: Right Wing, token: true}]
  - name: Bob
actions:
  - activate: {player: Ann, object: left}
  - resolve: all
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 20}}
  objects: {left: {zone: exile}}
