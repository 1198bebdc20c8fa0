title: Only opponents and their planeswalkers can be attacked
note: Ann herself, her planeswalker, a creature and a departed player are not defenders (506.2, 508.1b).
source: CR 506.2, 508.1b
tags: [combat, attacking]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: walker, card: "Ysolde, Tide Reader"}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
  - {name: Cat, lost: true}
actions:
  - attack: {bear: Ann}
  - attack: {bear: walker}
  - attack: {bear: ox}
  - attack: {bear: Cat}
expect:
  status: settled
  refused: [1, 2, 3, 4]
  objects: {bear: {tapped: false}}
