title: Effects keep a permanent tapped, and counters where they are
source: CR 101.2, 122.1d
tags: [replacement]
cards:
  Root Bind: {type: Enchantment — Aura, text: "Enchant creature\nEnchanted creature can't become untapped."}
  Night Weight: {type: Enchantment, text: Stun counters can't be removed from permanents your opponents control.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: bind, card: Root Bind, attachedTo: ox}, Night Weight]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox, tapped: true}, {id: hare, card: Dale Hare, tapped: true, counters: {stun: 1}}]
actions:
  - {untap: ox}
  - {untap: hare}
expect:
  question: null
  unread: []
  refused: []
  objects: {ox: {tapped: true}, hare: {tapped: true, counters: {stun: 1}}}
