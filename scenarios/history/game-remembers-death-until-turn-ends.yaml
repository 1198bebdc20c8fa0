title: The game remembers a death until the turn ends
note: >-
  The first Ghoul enters before the Bear dies, the second after it, and the third in a later turn.
source: CR 608.2i, 700.4
tags: [history]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Wake Ghoul:
    type: Creature — Zombie
    cost: '{2}{B}'
    power: 2
    toughness: 2
    text: Wake Ghoul enters with two +1/+1 counters on it if a creature died this turn.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: ghoul, card: Wake Ghoul}, {id: ghoul2, card: Wake Ghoul}, {id: ghoul3, card: Wake Ghoul}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: ghoul}}
  - {resolve: all}
  - {destroy: bear}
  - {cast: {player: Ann, object: ghoul2}}
  - {resolve: all}
  - {advance: {turn: 5, step: main1}}
  - {cast: {player: Ann, object: ghoul3}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {ghoul: {power: 2, toughness: 2}, ghoul2: {power: 4, toughness: 4}, ghoul3: {power: 2, toughness: 2}}
  assumed: [ghoul]
