title: A spell whose text is changed loses its target
source: CR 612.1, 608.2b
tags: [layers]
cards:
  Word Dye: {type: Instant, cost: '{U}', text: Change the text of target spell or permanent by replacing all instances of one color word with another.}
  Pale Doom: {type: Instant, cost: '{B}', text: Destroy target nonblack creature.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [{id: ox, card: Crag Ox}]
    hand: [{id: dye, card: Word Dye}]
  - name: Bob
    hand: [{id: doom, card: Pale Doom}]
actions:
  - {pass: Ann}
  - {cast: {player: Bob, object: doom, targets: [ox]}}
  - {pass: Bob}
  - {cast: {player: Ann, object: dye, targets: [doom]}}
  - {resolve: top}
  - {resolve: all}
choices:
  - {ask: color, pick: black}
  - {ask: color, pick: green}
expect:
  question: null
  unread: []
  refused: []
  objects: {ox: {zone: battlefield}, doom: {zone: graveyard}}
