title: An effect allows a second loyalty ability, and no third
note: It changes the limit of 606.3.
source: CR 606.3
tags: [casting, activating]
cards:
  Double Oath: {type: Enchantment, cost: "{3}{W}", text: You may activate the loyalty abilities of planeswalkers you control twice each turn rather than only once.}
  Old Sage: {type: Legendary Planeswalker — Sage, cost: "{2}{U}", text: "+1: You gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: oath, card: Double Oath}
      - {id: walker, card: Old Sage, counters: {loyalty: 3}}
  - name: Bob
actions:
  - activate: {player: Ann, object: walker}
  - resolve: all
  - activate: {player: Ann, object: walker}
  - resolve: all
  - activate: {player: Ann, object: walker}
expect:
  status: settled
  refused: [5]
  objects:
    walker: {loyalty: 5}
  unread: []
