title: Control lasts only while the creature is enchanted
source: CR 611.2b
tags: [layers]
cards:
  Reef Siren: {type: Creature — Siren, power: 1, toughness: 1, text: '{1}: Gain control of target creature for as long as that creature is enchanted.'}
  Thin Veil: {type: Enchantment — Aura, text: Enchant creature}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: siren, card: Reef Siren}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}, {id: hare, card: Dale Hare}, {id: elk, card: Crag Ox}, {id: a, card: Thin Veil, attachedTo: ox}, {id: b, card: Thin Veil, attachedTo: elk}]
actions:
  - {activate: {player: Ann, object: siren, targets: [ox]}}
  - {activate: {player: Ann, object: siren, targets: [elk]}}
  - {activate: {player: Ann, object: siren, targets: [hare]}}
  - {resolve: all}
  - {destroy: a}
expect:
  question: null
  unread: []
  refused: []
  objects: {ox: {controller: Bob}, hare: {controller: Bob}, elk: {controller: Ann}}
