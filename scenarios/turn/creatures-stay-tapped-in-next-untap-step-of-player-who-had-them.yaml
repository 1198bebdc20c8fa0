title: Creatures stay tapped in the next untap step of the player who had them
note: >-
  Only what was tapped by the Lull is held.
source: CR 502.3
tags: [turn]
cards:
  Deep Lull:
    type: Sorcery
    cost: '{2}{U}{U}'
    text: Tap all creatures target player controls. Those creatures don't untap during that player's next untap step.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Plain Field: {type: Land}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: lull, card: Deep Lull}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}, {id: field, card: Plain Field, tapped: true}]
actions:
  - {cast: {player: Ann, object: lull, targets: [Bob]}}
  - {resolve: all}
  - {advance: {turn: 4, step: upkeep}}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {tapped: true}, field: {tapped: false}}
