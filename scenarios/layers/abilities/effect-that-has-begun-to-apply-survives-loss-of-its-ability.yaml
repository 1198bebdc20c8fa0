title: An effect that has begun to apply survives the loss of its ability
note: The animation starts in layer 4, so it still sets power and toughness in layer 7b (613.6).
source: CR 613.6
tags: [layers, abilities]
cards:
  Root Waker:
    type: Creature — Druid
    cost: "{2}{G}"
    power: 1
    toughness: 1
    text: Forests you control are 3/3 creatures that are still lands.
players:
  - name: Ann
    battlefield:
      - {id: druid, card: Root Waker}
      - {id: forest, card: Forest}
  - name: Bob
effects:
  - {object: druid, text: loses all abilities}
expect:
  status: settled
  objects: {forest: {power: 3, toughness: 3}}
