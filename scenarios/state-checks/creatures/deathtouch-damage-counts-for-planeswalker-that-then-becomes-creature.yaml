title: Deathtouch damage counts for a planeswalker that then becomes a creature
note: >-
  It was no creature when dealt the damage, but it has been dealt deathtouch damage since the last check, which is
  all that 704.5h asks.
source: CR 704.5h
tags: [state-checks, creatures]
cards:
  Ditch Adder: {type: Creature — Snake, cost: "{B}", power: 1, toughness: 1, text: Deathtouch}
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
      - {id: adder, card: Ditch Adder}
  - name: Bob
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
actions:
  - together:
      - {damage: {source: adder, to: walker, amount: 1}}
      - {effect: {object: walker, text: becomes a 4/4 Dragon creature, until: end-of-turn}}
expect:
  status: settled
  objects: {walker: {zone: graveyard}}
  passes: [["704.5h"]]
