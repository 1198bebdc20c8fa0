title: A creature evolves only by its evolve ability
note: >-
  The counter from the Boon is no evolving.
source: CR 702.100b
tags: [keywords]
cards:
  Eager Newt:
    type: Creature — Salamander
    cost: '{G}'
    power: 1
    toughness: 1
    text: "Evolve\nWhenever Eager Newt evolves, you gain 1 life."
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Small Boon: {type: Instant, cost: '{G}', text: Put a +1/+1 counter on target creature.}
players:
  - name: Ann
    battlefield: [{id: newt, card: Eager Newt}]
    hand: [{id: ox, card: Crag Ox}, {id: boon, card: Small Boon}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: ox}}
  - {resolve: all}
  - {cast: {player: Ann, object: boon, targets: [newt]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 21}}
  objects: {newt: {power: 3, toughness: 3}}
