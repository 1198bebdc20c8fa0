title: Moving Equipment gives its effect a new timestamp
note: It gets a new timestamp on being attached (613.7e), so its flying now comes after the loss.
source: CR 613.7e
tags: [layers, abilities]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Kite Harness:
    type: Artifact — Equipment
    cost: "{2}"
    text: |-
      Equipped creature has flying.
      Equip {1}
  Heavy Air: {type: Enchantment, cost: "{1}{G}", text: All creatures lose flying.}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
      - {id: kite, card: Kite Harness, attachedTo: bear}
      - {id: mire, card: Heavy Air}
  - name: Bob
actions:
  - attach: {object: kite, to: ox}
expect:
  status: settled
  refused: []
  objects: {ox: {keywords: [flying]}, bear: {keywords: []}}
