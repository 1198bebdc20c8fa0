title: Attaching Equipment to the creature it is on changes nothing
note: It gets no new timestamp (701.3b), so the later loss of flying still wins (613.7).
source: CR 701.3b, 613.7
tags: [host-actions]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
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
      - {id: kite, card: Kite Harness, attachedTo: bear}
      - {id: mire, card: Heavy Air}
  - name: Bob
actions:
  - attach: {object: kite, to: bear}
expect:
  status: settled
  refused: []
  objects: {bear: {keywords: []}}
