title: A band is blocked as one and its controller divides the damage
note: >-
  The Bear blocks the Hero, so the flying Hawk is blocked too. Ann has the Bear deal both its damage to the Hero. The
  Ox is not in the band.
source: CR 702.22c, 702.22h, 702.22k
tags: [combat]
cards:
  Banner Hero: {type: Creature — Human Soldier, cost: '{W}', power: 1, toughness: 1, text: Banding}
  Fen Hawk: {type: Creature — Bird, cost: '{1}{U}', power: 2, toughness: 1, text: Flying}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: hero, card: Banner Hero}, {id: hawk, card: Fen Hawk}, {id: ox, card: Crag Ox}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}]
actions:
  - {attack: {hero: Bob, hawk: Bob, ox: Bob}}
  - {block: {bear: hero}}
  - {advance: main2}
choices:
  - {ask: choose, about: Ann, pick: [hero, hawk]}
  - {ask: assign, about: bear, pick: {hero: 2}}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 16}}
  objects: {bear: {zone: graveyard}, hero: {zone: graveyard}, hawk: {zone: battlefield, designations: []}}
