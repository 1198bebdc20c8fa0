title: Any amount of energy is paid for that much damage
note: Ann pays two of her three.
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
  - {ask: may, pick: true}
  - {ask: number, pick: 2}
expect:
  objects:
    elk: {damage: 2}
  players:
    Ann:
      counters: {energy: 1}
  unread: []
  question: null
