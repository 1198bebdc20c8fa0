title: A bestowed Aura on a protected host comes off and stays
note: Protection makes the host illegal (702.16c), but 702.103f makes an exception to 704.5m.
source: CR 702.16c, 702.103f, 704.5m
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
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: nymph, card: Brook Spirit, bestowed: true, attachedTo: ox}
  - name: Bob
actions:
  - effect: {object: ox, text: gains protection from blue, until: end-of-turn}
expect:
  status: settled
  objects:
    ox: {power: 3, toughness: 3}
    nymph: {zone: battlefield, bestowed: false, attachedTo: null, power: 1, toughness: 1}
