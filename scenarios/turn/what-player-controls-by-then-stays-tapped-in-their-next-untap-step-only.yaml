title: What a player controls by then stays tapped in their next untap step only
source: CR 611.2c, 502.3
tags: [turn]
cards:
  Long Yawn: {type: Sorcery, cost: '{U}', text: Creatures target player controls don't untap during that player's next untap step.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    hand: [{id: yawn, card: Long Yawn}]
    library: 5
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}, {id: land, card: Forest, tapped: true}]
    library: 5
actions:
  - {cast: {player: Ann, object: yawn, targets: [Bob]}}
  - {resolve: all}
  - {tap: ox}
  - {advance: {turn: 3, step: main1}}
expect:
  question: null
  unread: []
  refused: []
  objects: {ox: {tapped: true}, land: {tapped: false}}
