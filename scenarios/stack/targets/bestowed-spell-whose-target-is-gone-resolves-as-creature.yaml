title: A bestowed spell whose target is gone resolves as a creature
note: It stops being bestowed and goes on resolving (702.103e).
source: CR 702.103e
tags: [stack, targets]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Brook Spirit:
    type: Enchantment Creature — Nymph
    cost: "{1}{U}"
    power: 1
    toughness: 1
    text: |-
      Bestow {3}{U}
      Enchanted creature gets +1/+1.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
stack:
  - {id: nymph, card: Brook Spirit, bestowed: true, targets: [bear], controller: Ann}
actions:
  - destroy: bear
  - resolve: top
expect:
  status: settled
  objects: {nymph: {zone: battlefield, bestowed: false, power: 1, toughness: 1}}
  passes: []
