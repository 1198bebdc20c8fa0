title: A delayed ability deals damage as the spell that made it
note: >-
  Both spells are long gone when the creatures die.
source: CR 603.7d, 608.2h
tags: [triggers]
cards:
  Slow Burn:
    type: Instant
    cost: '{R}{R}'
    text: Slow Burn deals 1 damage to target creature. When that creature dies this turn, Slow Burn deals 3 damage to the creature's controller.
  Ash Bolt:
    type: Instant
    cost: '{R}'
    text: "Ash Bolt deals 1 damage to target creature.\nIf a permanent dealt damage by Ash Bolt would die this turn, exile it instead."
  Sudden Rot: {type: Instant, cost: '{1}{B}', text: Destroy target creature.}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: sear, card: Slow Burn}
      - {id: ash, card: Ash Bolt}
      - {id: doom, card: Sudden Rot}
      - {id: doom2, card: Sudden Rot}
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}, {id: ox, card: Crag Ox}]
actions:
  - {cast: {player: Ann, object: sear, targets: [bear]}}
  - {resolve: all}
  - {cast: {player: Ann, object: ash, targets: [ox]}}
  - {resolve: all}
  - {cast: {player: Ann, object: doom, targets: [bear]}}
  - {resolve: all}
  - {cast: {player: Ann, object: doom2, targets: [ox]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 17}}
  objects: {bear: {zone: graveyard}, ox: {zone: exile}}
