title: A flipped card has its other half until it leaves
note: >-
  The flipped half does not have the ability, and an effect can't transform it. A copy has the unflipped values. The
  other Novice comes back unflipped.
source: CR 710.2, 710.4
tags: [keywords]
cards:
  Temple Novice:
    type: Creature — Monk
    cost: '{W}'
    power: 1
    toughness: 1
    text: '{1}: Flip Temple Novice.'
    back: {name: 'Oru, Temple Master', type: Legendary Creature — Monk, power: 4, toughness: 4, text: Lifelink}
  Turn the Coat: {type: Instant, cost: '{G}', text: Transform target creature.}
  Pond Mimic:
    type: Creature — Shapeshifter
    cost: '{3}{U}'
    power: 0
    toughness: 0
    text: You may have Pond Mimic enter as a copy of any creature on the battlefield.
players:
  - name: Ann
    battlefield: [{id: novice, card: Temple Novice}, {id: novice2, card: Temple Novice}]
    hand: [{id: flip, card: Turn the Coat}, {id: mimic, card: Pond Mimic}]
  - name: Bob
actions:
  - {activate: {player: Ann, object: novice2}}
  - {resolve: all}
  - {move: {object: novice2, to: hand}}
  - {cast: {player: Ann, object: novice2}}
  - {resolve: all}
  - {activate: {player: Ann, object: novice}}
  - {resolve: all}
  - {activate: {player: Ann, object: novice}}
  - {cast: {player: Ann, object: flip, targets: [novice]}}
  - {resolve: all}
  - {cast: {player: Ann, object: mimic}}
  - {resolve: all}
choices:
  - {ask: copy, about: mimic, pick: novice}
expect:
  question: null
  refused: [8]
  unread: []
  objects:
    novice: {power: 4, keywords: [lifelink]}
    novice2: {power: 1, toughness: 1}
    mimic: {power: 1, toughness: 1}
