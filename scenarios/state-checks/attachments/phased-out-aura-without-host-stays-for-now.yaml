title: A phased-out Aura without a host stays for now
note: Rule 704.5m does not see it while it is phased out (702.26b).
source: CR 704.5m, 702.26b
tags: [state-checks, attachments, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: might, card: Oaken Vigor, attachedTo: bear}
  - name: Bob
actions:
  - phaseOut: might
  - destroy: bear
expect:
  status: settled
  objects: {might: {zone: battlefield, phasedOut: true}}
  passes: []
