title: A shield checks the source's color again
note: >-
  The Adept is blue when it deals the damage.
source: CR 609.7b
tags: [replacement]
cards:
  Cinder Adept:
    type: Creature — Wizard
    cost: '{2}{R}'
    power: 1
    toughness: 1
    text: '{1}: Cinder Adept deals 2 damage to any target.'
  Sea Dye: {type: Instant, cost: '{U}', text: Target creature becomes blue until end of turn.}
  Red Ring of Salt:
    type: Enchantment
    cost: '{1}{W}'
    text: '{1}: The next time a red source of your choice would deal damage to you this turn, prevent that damage.'
players:
  - name: Ann
    battlefield: [{id: pinger, card: Cinder Adept}]
    hand: [{id: dye, card: Sea Dye}]
  - name: Bob
    battlefield: [{id: circle, card: Red Ring of Salt}]
actions:
  - {pass: Ann}
  - {activate: {player: Bob, object: circle}}
  - {resolve: all}
  - {cast: {player: Ann, object: dye, targets: [pinger]}}
  - {resolve: all}
  - {activate: {player: Ann, object: pinger, targets: [Bob]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 18}}
