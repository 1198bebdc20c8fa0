title: A planeswalker that stops being one is no longer attacked
note: It is removed from combat (506.4), and its attacker deals no damage (506.4c).
source: CR 506.4, 506.4c
tags: [combat, damage]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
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
      - {id: ox, card: Furrow Ox}
  - name: Bob
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
actions:
  - attack: {ox: walker}
  - effect: {object: walker, text: becomes a 4/4 Dragon creature, until: end-of-turn}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 20}}
  objects: {walker: {zone: battlefield, damage: 0, counters: {loyalty: 3}}}
