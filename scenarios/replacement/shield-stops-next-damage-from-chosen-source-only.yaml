title: A shield stops the next damage from the chosen source only
note: >-
  The second Adept deals its 2. The chosen one deals none the first time, and 2 the second.
source: CR 615.8, 609.7a
tags: [replacement]
cards:
  Cinder Adept:
    type: Creature — Wizard
    cost: '{2}{R}'
    power: 1
    toughness: 1
    text: '{1}: Cinder Adept deals 2 damage to any target.'
  Red Ring of Salt:
    type: Enchantment
    cost: '{1}{W}'
    text: '{1}: The next time a red source of your choice would deal damage to you this turn, prevent that damage.'
players:
  - name: Ann
    battlefield: [{id: pinger, card: Cinder Adept}, {id: pinger2, card: Cinder Adept}]
  - name: Bob
    battlefield: [{id: circle, card: Red Ring of Salt}]
actions:
  - {pass: Ann}
  - {activate: {player: Bob, object: circle}}
  - {resolve: all}
  - {activate: {player: Ann, object: pinger2, targets: [Bob]}}
  - {resolve: all}
  - {activate: {player: Ann, object: pinger, targets: [Bob]}}
  - {resolve: all}
  - {activate: {player: Ann, object: pinger, targets: [Bob]}}
  - {resolve: all}
choices:
  - {ask: choose, about: Bob, pick: [pinger]}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 16}}
