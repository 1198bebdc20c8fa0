title: An Aura falls off a permanent that stops being a creature
note: "The host no longer fits \"enchant creature\" (303.4c, 704.5m)."
source: CR 303.4c, 704.5m
tags: [state-checks, attachments]
cards:
  Tin Porter: {type: Artifact Creature — Golem, cost: "{2}", power: 2, toughness: 2}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
players:
  - name: Ann
    battlefield:
      - {id: golem, card: Tin Porter}
      - {id: might, card: Oaken Vigor, attachedTo: golem}
  - name: Bob
actions:
  - effect: {object: golem, text: becomes an enchantment}
expect:
  status: settled
  objects: {might: {zone: graveyard}, golem: {zone: battlefield}}
  passes: [["704.5m"]]
