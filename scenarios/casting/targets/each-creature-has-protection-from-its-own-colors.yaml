title: Each creature has protection from its own colors
source: CR 702.16a
tags: [casting]
cards:
  Kin Pact: {type: Enchantment, text: Each creature has protection from its colors.}
  Ash Imp: {type: Creature — Imp, cost: '{B}', power: 1, toughness: 1}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Grave Word: {type: Instant, cost: '{B}', text: Destroy target creature.}
players:
  - name: Ann
    battlefield: [Kin Pact, {id: imp, card: Ash Imp}, {id: ox, card: Crag Ox}]
    hand: [{id: word, card: Grave Word}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: word, targets: [imp]}}
  - {cast: {player: Ann, object: word, targets: [ox]}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: [1]
  objects: {ox: {zone: graveyard}}
