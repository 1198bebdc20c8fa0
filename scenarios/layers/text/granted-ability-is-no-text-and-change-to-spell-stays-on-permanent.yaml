title: A granted ability is no text, and a change to a spell stays on the permanent
source: CR 612.3, 400.7a
tags: [layers]
cards:
  Word Dye: {type: Instant, cost: '{U}', text: Change the text of target spell or permanent by replacing all instances of one color word with another.}
  Snow Knight: {type: Creature — Knight, cost: '{W}', power: 2, toughness: 2, text: Protection from white}
  Cinder Dart: {type: Instant, cost: '{R}', text: Cinder Dart deals 3 damage to any target.}
  Grave Word: {type: Instant, cost: '{B}', text: Destroy target creature.}
players:
  - name: Ann
    hand: [{id: knight, card: Snow Knight}, {id: dye, card: Word Dye}, {id: dart, card: Cinder Dart}, {id: word, card: Grave Word}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: knight}}
  - {cast: {player: Ann, object: dye, targets: [knight]}}
  - {resolve: all}
  - {effect: {object: knight, text: has protection from black}}
  - {effect: {object: knight, text: has black changed to green in its text}}
  - {cast: {player: Ann, object: dart, targets: [knight]}}
  - {cast: {player: Ann, object: word, targets: [knight]}}
choices:
  - {ask: color, pick: white}
  - {ask: color, pick: red}
expect:
  question: null
  unread: []
  refused: [6, 7]
  objects: {knight: {zone: battlefield}}
