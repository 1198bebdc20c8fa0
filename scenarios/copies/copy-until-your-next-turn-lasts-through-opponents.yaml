title: A copy until your next turn lasts through the opponent's
note: >-
  The Mouse blocks as an Ox in turn 4 and kills the Bear. In turn 5 it is a Mouse again.
source: CR 611.2a
tags: [copies]
cards:
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Lasting Guise:
    type: Sorcery
    cost: '{1}{U}'
    text: Until your next turn, target creature you control becomes a copy of target creature.
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: mouse, card: Reed Mouse}]
    hand: [{id: guise, card: Lasting Guise}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}, {id: bear, card: Moss Bear}]
actions:
  - {cast: {player: Ann, object: guise, targets: [mouse, ox]}}
  - {resolve: all}
  - {advance: {turn: 4, step: main1}}
  - {attack: {bear: Ann}}
  - {block: {mouse: bear}}
  - {advance: {turn: 5, step: upkeep}}
expect:
  question: null
  refused: []
  unread: []
  objects: {mouse: {power: 1, toughness: 1}, bear: {zone: graveyard}}
