title: A bonus follows the top card of a library
source: CR 611.3a
tags: [layers]
cards:
  Root Seer: {type: Creature — Druid, power: 1, toughness: 1, text: 'As long as the top card of your library is a land card, this creature gets +2/+2.'}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [{id: seer, card: Root Seer}]
    library: [Crag Ox, Forest]
  - name: Bob
actions:
  - {draw: {player: Ann, count: 1}}
expect:
  question: null
  unread: []
  refused: []
  objects: {seer: {power: 3}}
