title: A bestowed Aura whose host dies is a creature at once
note: It stops being bestowed as it becomes unattached (702.103f), so 704.5m never applies.
source: CR 702.103f, 704.5m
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
      - {id: ox, card: Furrow Ox, damage: 4}
      - {id: nymph, card: Brook Spirit, bestowed: true, attachedTo: ox}
  - name: Bob
expect:
  status: settled
  objects:
    ox: {zone: graveyard}
    nymph: {zone: battlefield, bestowed: false, attachedTo: null, power: 1, toughness: 1}
  passes: [["704.5g"]]
