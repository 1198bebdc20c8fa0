title: A copy enters with the original's text but not its counters or bonuses
note: >-
  The Mimic enters tapped, and its copied ability triggers. It is 1/3.
source: CR 707.2, 707.5
tags: [copies]
cards:
  Pond Mimic:
    type: Creature — Shapeshifter
    cost: '{3}{U}'
    power: 0
    toughness: 0
    text: You may have Pond Mimic enter as a copy of any creature on the battlefield.
  Brief Growth: {type: Instant, cost: '{G}', text: Target creature gets +3/+3 until end of turn.}
  Spring Healer:
    type: Creature — Cleric
    cost: '{2}{W}'
    power: 1
    toughness: 3
    text: "Spring Healer enters tapped.\nWhen Spring Healer enters, you gain 3 life."
players:
  - name: Ann
    hand: [{id: mimic, card: Pond Mimic}, {id: grow, card: Brief Growth}]
  - name: Bob
    battlefield: [{id: healer, card: Spring Healer, counters: {+1/+1: 2}}]
actions:
  - {cast: {player: Ann, object: grow, targets: [healer]}}
  - {resolve: all}
  - {cast: {player: Ann, object: mimic}}
  - {resolve: all}
choices:
  - {ask: copy, about: mimic, pick: healer}
expect:
  question: null
  refused: []
  unread: []
  objects: {mimic: {power: 1, toughness: 3, tapped: true, colors: [W]}}
  players: {Ann: {life: 23}}
