title: Storm counts every player's earlier spells but no later ones
note: >-
  Two spells came before the Hail. The Sip in response does not count. One copy goes at the Mouse.
source: CR 702.40a
tags: [copies]
cards:
  Quiet Sip: {type: Instant, cost: '{W}', text: You gain 1 life.}
  Hail of Grit: {type: Sorcery, cost: '{1}{R}', text: "Hail of Grit deals 1 damage to any target.\nStorm"}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
players:
  - name: Ann
    hand: [{id: sip, card: Quiet Sip}, {id: hail, card: Hail of Grit}, {id: sip3, card: Quiet Sip}]
  - name: Bob
    battlefield: [{id: mouse, card: Reed Mouse}]
    hand: [{id: sip2, card: Quiet Sip}]
actions:
  - {cast: {player: Ann, object: sip}}
  - {pass: Ann}
  - {cast: {player: Bob, object: sip2}}
  - {resolve: all}
  - {cast: {player: Ann, object: hail, targets: [Bob]}}
  - {cast: {player: Ann, object: sip3}}
  - {resolve: all}
choices:
  - {ask: targets, pick: [mouse]}
  - {ask: targets, pick: [Bob]}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 19}}
  objects: {mouse: {zone: graveyard}}
