title: An attacker whose planeswalker is gone deals no damage
note: It stays an attacker with nothing to damage (506.4c, 510.1b).
source: CR 506.4c, 510.1b
tags: [combat, attacking]
cards:
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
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
      - {id: leech, card: Abbey Leech}
  - name: Bob
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
actions:
  - attack: {leech: walker}
  - move: {object: walker, to: hand}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Ann: {life: 20}, Bob: {life: 20}}
