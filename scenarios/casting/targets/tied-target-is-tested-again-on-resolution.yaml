title: A tied target is tested again on resolution
note: Ann takes the Newt in response, so it is no longer a creature that Bob controls.
source: CR 608.2b
tags: [targets]
cards:
  Split Bolt: {type: Sorcery, cost: '{1}', text: Split Bolt deals 1 damage to target player and 1 damage to target creature
      that player controls.}
  Quick Lure: {type: Instant, cost: '{U}', text: Gain control of target creature.}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Split Bolt}
      - {id: lure, card: Quick Lure}
  - name: Bob
    battlefield:
      - {id: newt, card: Pond Newt}
actions:
  - cast:
      player: Ann
      object: it
      targets: [Bob, newt]
  - cast:
      player: Ann
      object: lure
      targets: [newt]
  - {resolve: all}
expect:
  players:
    Bob: {life: 19}
  objects:
    newt: {zone: battlefield}
  unread: []
  question: null
