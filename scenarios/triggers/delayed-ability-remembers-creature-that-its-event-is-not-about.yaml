title: A delayed ability remembers a creature that its event is not about
note: >-
  It waits past the end of the turn.
source: CR 603.7c
tags: [triggers]
cards:
  Marsh Jailer:
    type: Creature — Horror
    cost: '{2}{B}'
    power: 2
    toughness: 2
    text: When Marsh Jailer enters, tap target creature. When Marsh Jailer leaves the battlefield, destroy that creature.
  Sudden Rot: {type: Instant, cost: '{1}{B}', text: Destroy target creature.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
players:
  - name: Ann
    hand: [{id: jailer, card: Marsh Jailer}, {id: doom, card: Sudden Rot}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}, {id: bear, card: Moss Bear}]
actions:
  - {cast: {player: Ann, object: jailer}}
  - {resolve: all}
  - {advance: {turn: 3, step: main1}}
  - {cast: {player: Ann, object: doom, targets: [jailer]}}
  - {resolve: top}
  - {resolve: top}
choices:
  - {ask: targets, pick: [ox]}
expect:
  question: null
  refused: []
  unread: []
  objects: {ox: {zone: graveyard}, bear: {zone: battlefield}}
