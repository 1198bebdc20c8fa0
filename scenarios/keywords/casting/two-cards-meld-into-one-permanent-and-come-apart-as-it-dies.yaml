title: Two cards meld into one permanent, and come apart as it dies
note: "Both end in the graveyard."
source: CR 712.4a
tags: [keywords]
cards:
  Left Wing: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "{T}: If you both own and control this creature and a creature named Right Wing, exile them, then meld them into Both Wings."}
  Right Wing: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "(Melds with Left Wing.)"}
  Both Wings: {type: Creature — Bear, cost: '{1}{G}', power: 7, toughness: 7, text: "When this creature enters, you gain 5 life."}
  Plain Doom: {type: Sorcery, cost: '{U}', text: "Destroy all creatures."}
players:
  - name: Ann
    battlefield: [{id: left, card: Left Wing}, {id: right, card: Right Wing}]
    hand: [{id: doom, card: Plain Doom}]
  - name: Bob
actions:
  - activate: {player: Ann, object: left}
  - resolve: all
  - cast: {player: Ann, object: doom}
  - resolve: all
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 25}}
  objects: {left: {zone: graveyard}, right: {zone: graveyard}}
