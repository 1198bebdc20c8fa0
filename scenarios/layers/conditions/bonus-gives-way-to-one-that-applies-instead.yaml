title: A bonus gives way to the one that applies instead
source: CR 613.4c
tags: [layers]
cards:
  Herd Yoke: {type: Artifact — Equipment, text: "Equipped creature gets +1/+1. If it's an Ox, it gets +3/+3 instead."}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: ox, card: Crag Ox}, {id: hare, card: Dale Hare}, {id: a, card: Herd Yoke, attachedTo: ox}, {id: b, card: Herd Yoke, attachedTo: hare}]
  - name: Bob
expect:
  question: null
  unread: []
  refused: []
  objects: {ox: {power: 7}, hare: {power: 2}}
