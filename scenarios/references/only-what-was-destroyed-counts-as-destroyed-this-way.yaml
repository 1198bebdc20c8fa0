title: Only what was destroyed counts as destroyed this way
note: >-
  The Idol is indestructible and the Ox regenerates.
source: CR 701.8b, 608.2c
tags: [references]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Stone Idol: {type: Artifact Creature — Golem, cost: '{4}', power: 3, toughness: 3, text: Indestructible}
  Bitter Harvest:
    type: Sorcery
    cost: '{3}{B}{B}'
    text: Destroy all creatures. You gain 2 life for each creature destroyed this way.
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: idol, card: Stone Idol}]
    hand: [{id: purge, card: Bitter Harvest}]
  - name: Bob
    battlefield: [{id: mouse, card: Reed Mouse}, {id: ox, card: Crag Ox, regenerationShields: 1}]
actions:
  - {cast: {player: Ann, object: purge}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 24}}
  objects: {ox: {zone: battlefield}}
