title: An effect bars some spells and sources from a target
source: CR 101.2, 115.4
tags: [casting]
cards:
  Wet Monk: {type: Creature — Monk, power: 1, toughness: 1, text: This creature can't be the target of red spells or abilities from red sources.}
  Spark Rod: {type: Artifact, cost: '{R}', text: '{T}: This artifact deals 1 damage to any target.'}
  Sealed Crypt: {type: Enchantment, text: Cards in graveyards can't be the targets of spells or abilities.}
  Dig Up: {type: Instant, cost: '{B}', text: Exile target card from a graveyard.}
  Cinder Dart: {type: Instant, cost: '{R}', text: Cinder Dart deals 3 damage to any target.}
  Grave Word: {type: Instant, cost: '{B}', text: Destroy target creature.}
players:
  - name: Ann
    battlefield: [{id: monk, card: Wet Monk}, {id: rod, card: Spark Rod}, Sealed Crypt]
    hand: [{id: dart, card: Cinder Dart}, {id: word, card: Grave Word}, {id: dig, card: Dig Up}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: dart, targets: [monk]}}
  - {activate: {player: Ann, object: rod, targets: [monk]}}
  - {cast: {player: Ann, object: word, targets: [monk]}}
  - {resolve: all}
  - {cast: {player: Ann, object: dig, targets: [monk]}}
expect:
  question: null
  unread: []
  refused: [1, 2, 5]
  objects: {monk: {zone: graveyard}}
