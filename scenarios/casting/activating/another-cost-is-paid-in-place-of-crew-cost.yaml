title: Another cost is paid in place of a crew cost
note: The player picks one of the two (118.9).
source: CR 118.9
tags: [casting, activating]
cards:
  Sky Skiff: {type: Artifact — Vehicle, power: 4, toughness: 4, text: "Crew 3\nYou may remove a loyalty counter from a planeswalker you control rather than pay Sky Skiff's crew cost."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Old Sage: {type: Legendary Planeswalker — Sage, cost: "{2}{U}", text: "+1: You gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: skiff, card: Sky Skiff}
      - {id: ox, card: Hill Ox}
      - {id: walker, card: Old Sage, counters: {loyalty: 3}}
  - name: Bob
actions:
  - activate: {player: Ann, object: skiff}
  - resolve: all
choices:
  - {ask: cost, pick: 2}
expect:
  status: settled
  refused: []
  objects:
    skiff: {power: 4, toughness: 4}
    walker: {loyalty: 2}
    ox: {tapped: false}
  unread: []
