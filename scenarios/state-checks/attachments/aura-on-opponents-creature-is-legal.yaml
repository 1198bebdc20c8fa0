title: An Aura on an opponent's creature is legal
note: "\"Enchant creature\" allows any creature (702.5a), so 704.5m does not apply."
source: CR 702.5a, 704.5m
tags: [state-checks, attachments, near-miss]
cards:
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: might, card: Oaken Vigor, attachedTo: bear}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
expect:
  status: settled
  objects: {might: {zone: battlefield, attachedTo: bear}, bear: {power: 4, toughness: 4}}
  passes: []
