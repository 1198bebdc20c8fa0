title: A bestowed spell with a legal target enters as an Aura
note: It resolves as an Aura spell (702.103b, 608.3c).
source: CR 702.103b, 608.3c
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
  - resolve: top
expect:
  status: settled
  objects: {nymph: {zone: battlefield, bestowed: true, attachedTo: bear}, bear: {power: 3, toughness: 3}}
