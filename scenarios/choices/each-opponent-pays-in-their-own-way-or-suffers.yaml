title: Each opponent pays in their own way or suffers
note: >-
  Bob discards, Cy declines, and Di can't pay and is not asked.
source: CR 118.12a, 101.4
tags: [choices]
cards:
  Slow Torment:
    type: Sorcery
    cost: '{2}{B}'
    text: Each opponent loses 3 life unless that player sacrifices a creature or discards a card.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Quiet Sip: {type: Instant, cost: '{W}', text: You gain 1 life.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    hand: [{id: torment, card: Slow Torment}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: sip, card: Quiet Sip}]
  - name: Cy
    battlefield: [{id: ox, card: Crag Ox}]
  - name: Di
actions:
  - {cast: {player: Ann, object: torment}}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
  - {ask: mode, pick: 2}
  - {ask: may, pick: false}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 20}, Cy: {life: 17}, Di: {life: 17}, Ann: {life: 20}}
  objects: {sip: {zone: graveyard}, bear: {zone: battlefield}, ox: {zone: battlefield}}
