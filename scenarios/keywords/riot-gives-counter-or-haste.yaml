title: Riot gives a counter or haste
note: >-
  Only the Brawler without the counter can attack.
source: CR 702.136a
tags: [keywords]
cards:
  Alley Brawler: {type: Creature — Goblin, cost: '{1}{R}', power: 2, toughness: 2, text: Riot}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: goblin, card: Alley Brawler}, {id: goblin2, card: Alley Brawler}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: goblin}}
  - {resolve: all}
  - {cast: {player: Ann, object: goblin2}}
  - {resolve: all}
  - {attack: {goblin: Bob}}
  - {attack: {goblin2: Bob}}
choices:
  - {ask: may, about: goblin, pick: true}
  - {ask: may, about: goblin2, pick: false}
expect:
  question: null
  refused: [5]
  unread: []
  objects: {goblin: {power: 3, toughness: 3}, goblin2: {power: 2, attacking: Bob}}
