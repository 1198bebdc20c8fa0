title: A creature that becomes a copy keeps its counters and bonuses
note: >-
  The Mouse is a 1/3 Healer with a counter and +3/+3. It did not enter, so nothing triggers.
source: CR 707.4, 613.1a
tags: [copies]
cards:
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Borrowed Face:
    type: Instant
    cost: '{1}{U}'
    text: Target creature you control becomes a copy of target creature until end of turn.
  Brief Growth: {type: Instant, cost: '{G}', text: Target creature gets +3/+3 until end of turn.}
  Spring Healer:
    type: Creature — Cleric
    cost: '{2}{W}'
    power: 1
    toughness: 3
    text: "Spring Healer enters tapped.\nWhen Spring Healer enters, you gain 3 life."
players:
  - name: Ann
    battlefield: [{id: mouse, card: Reed Mouse, counters: {+1/+1: 1}}]
    hand: [{id: mask, card: Borrowed Face}, {id: grow, card: Brief Growth}]
  - name: Bob
    battlefield: [{id: healer, card: Spring Healer}]
actions:
  - {cast: {player: Ann, object: grow, targets: [mouse]}}
  - {resolve: all}
  - {cast: {player: Ann, object: mask, targets: [mouse, healer]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {mouse: {power: 5, toughness: 7, tapped: false}}
  players: {Ann: {life: 20}}
