title: An added creature type brings a lord's bonus
note: The Ox is a Bear from layer 4 on (613.1d) and keeps its own type (205.1b).
source: CR 613.1d, 205.1b
tags: [layers, types-and-colors]
cards:
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Herd Caller: {type: Creature — Human, cost: "{1}{W}", power: 1, toughness: 1, text: Oxen you control get +0/+2.}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: lord, card: Bruin Matriarch}
      - {id: oxlord, card: Herd Caller}
      - {id: ox, card: Furrow Ox}
  - name: Bob
effects:
  - {object: ox, text: is a Bear in addition to its other types}
expect:
  status: settled
  objects: {ox: {power: 4, toughness: 6}}
