title: A bestowed Aura is not a creature while attached
note: It is an Aura only (702.103b), so neither 704.5p nor the -1/-1 that would kill it (704.5f) applies.
source: CR 702.103b, 704.5p, 704.5f
tags: [state-checks, attachments, near-miss]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Brook Spirit:
    type: Enchantment Creature — Nymph
    cost: "{1}{U}"
    power: 1
    toughness: 1
    text: |-
      Bestow {3}{U}
      Enchanted creature gets +1/+1.
  Creeping Damp: {type: Enchantment, cost: "{1}{B}{B}", text: All creatures get -1/-1.}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: nymph, card: Brook Spirit, bestowed: true, attachedTo: ox}
      - {id: gloom, card: Creeping Damp}
  - name: Bob
expect:
  status: settled
  objects: {ox: {power: 3, toughness: 3}, nymph: {zone: battlefield, bestowed: true, attachedTo: ox}}
  passes: []
