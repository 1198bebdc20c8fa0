title: Hexproof from abilities lets spells through, and hexproof can be ignored
source: CR 702.11d, 702.11e
tags: [casting]
cards:
  Slick Drake: {type: Creature — Drake, power: 1, toughness: 2, text: Hexproof from activated and triggered abilities}
  Spark Rod: {type: Artifact, text: '{T}: This artifact deals 1 damage to any target.'}
  Watch Lamp: {type: Artifact, text: "{T}: Until end of turn, your opponents and creatures your opponents control with hexproof can be the targets of spells and abilities you control as though they didn't have hexproof."}
  Cinder Dart: {type: Instant, cost: '{R}', text: Cinder Dart deals 3 damage to any target.}
players:
  - name: Ann
    battlefield: [{id: rod, card: Spark Rod}, {id: lamp, card: Watch Lamp}]
    hand: [{id: dart, card: Cinder Dart}]
  - name: Bob
    battlefield: [{id: one, card: Slick Drake}, {id: two, card: Slick Drake}]
actions:
  - {activate: {player: Ann, object: rod, targets: [one]}}
  - {cast: {player: Ann, object: dart, targets: [two]}}
  - {activate: {player: Ann, object: lamp}}
  - {resolve: all}
  - {activate: {player: Ann, object: rod, targets: [one]}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: [1]
  objects: {one: {damage: 1}, two: {zone: graveyard}}
