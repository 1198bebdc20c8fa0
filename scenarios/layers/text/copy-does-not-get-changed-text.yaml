title: A copy does not get the changed text
source: CR 612.1, 707.2
tags: [layers]
cards:
  Moss Totem: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 3, text: Green creatures get +1/+1.}
  Twin Rite: {type: Sorcery, cost: '{U}', text: Create a token that's a copy of target creature.}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
effects: [{object: totem, text: has green changed to red in its text}]
players:
  - name: Ann
    battlefield: [{id: totem, card: Moss Totem}, {id: hare, card: Dale Hare}]
    hand: [{id: rite, card: Twin Rite}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: rite, targets: [totem]}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: []
  objects: {hare: {power: 2}}
