title: A doubler of death triggers counts for a death at the same time as its own
note: >-
  Abilities that trigger on a death look back to just before it (603.10a), when the Matron's effect applied
  (603.2d).
source: CR 603.2d, 603.10a
tags: [audit-find]
cards:
  Wake Matron:
    type: Creature — Cleric
    power: 1
    toughness: 1
    text: If a creature dying causes a triggered ability of a permanent you control to trigger, that ability triggers an additional time.
  Last Scribe: {type: Creature — Human, power: 1, toughness: 1, text: "When this creature dies, draw a card."}
players:
  - {name: Ann, battlefield: [{id: matron, card: Wake Matron, damage: 1}, {id: scribe, card: Last Scribe, damage: 1}]}
  - {name: Bob}
expect:
  stack: [scribe, scribe]
