title: Energy that is not paid deals no damage
note: That much is nothing, and not the three that Ann got.
source: CR 107.14
tags: [counters]
cards:
  Loose Current: {type: Sorcery, cost: '{1}', text: 'You get {E}{E}{E}, then you may pay any amount of {E}. Loose Current
      deals that much damage to target creature.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: it, card: Loose Current}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk]
  - {resolve: all}
choices:
  - {ask: may, pick: false}
expect:
  objects:
    elk: {zone: battlefield, damage: 0}
  unread: []
  question: null
