title: Each instance of riot works by itself
note: >-
  The Brawler has its own riot and one from each Rhythm. Ann takes two counters and haste.
source: CR 702.136b, 614.12
tags: [keywords]
cards:
  Street Rhythm: {type: Enchantment, cost: '{1}{R}{G}', text: Nontoken creatures you control have riot.}
  Alley Brawler: {type: Creature — Goblin, cost: '{1}{R}', power: 2, toughness: 2, text: Riot}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: rhythm, card: Street Rhythm}, {id: rhythm2, card: Street Rhythm}]
    hand: [{id: goblin, card: Alley Brawler}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: goblin}}
  - {resolve: all}
  - {attack: {goblin: Bob}}
choices:
  - {ask: may, about: goblin, pick: true}
  - {ask: may, about: goblin, pick: true}
  - {ask: may, about: goblin, pick: false}
expect:
  question: null
  refused: []
  unread: []
  objects: {goblin: {power: 4, attacking: Bob}}
