title: A shield against a permanent spell covers the permanent
note: >-
  Bob chooses the Adept on the stack.
source: CR 609.7a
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
    hand: [{id: pinger, card: Cinder Adept}]
  - name: Bob
    battlefield: [{id: circle, card: Red Ring of Salt}]
actions:
  - {cast: {player: Ann, object: pinger}}
  - {pass: Ann}
  - {activate: {player: Bob, object: circle}}
  - {resolve: all}
  - {activate: {player: Ann, object: pinger, targets: [Bob]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 20}}
