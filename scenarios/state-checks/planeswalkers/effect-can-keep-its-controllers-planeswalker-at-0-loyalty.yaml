title: An effect can keep its controller's planeswalker at 0 loyalty
note: Ann's enchantment exempts only her planeswalker from 704.5i.
source: CR 704.5i
tags: [state-checks, planeswalkers, near-miss]
cards:
  Ember Covenant:
    type: Enchantment
    cost: "{3}{W}"
    text: Planeswalkers you control aren't put into their owners' graveyards for having 0 loyalty.
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
players:
  - name: Ann
    battlefield:
      - {id: pact, card: Ember Covenant}
      - {id: mine, card: "Ysolde, Tide Reader", counters: {loyalty: 0}}
  - name: Bob
    battlefield:
      - {id: theirs, card: "Ysolde, Tide Reader", counters: {loyalty: 0}}
expect:
  status: settled
  objects: {mine: {zone: battlefield}, theirs: {zone: graveyard}}
  passes: [["704.5i"]]
