title: Modular triggers though there are no counters to move
note: >-
  The ability has no condition on counters (702.43a), and it has a legal target, so it goes on the stack.
source: CR 702.43a, 704.5f
tags: [audit-find]
cards:
  Cog Mite: {type: Artifact Creature — Construct, power: 0, toughness: 0, text: Modular 1}
  Tin Ox: {type: Artifact Creature — Ox, power: 2, toughness: 2}
players:
  - {name: Ann, battlefield: [{id: mite, card: Cog Mite}, {id: ox, card: Tin Ox}]}
  - {name: Bob}
expect:
  objects: {mite: {zone: graveyard}}
  stack: [mite]
