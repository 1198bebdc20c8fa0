title: An Aura that becomes a creature ends in the graveyard
note: It becomes unattached (704.5p) and cannot stay as an Aura on nothing (303.4d, 704.5m).
source: CR 704.5p, 303.4d, 704.5m
tags: [state-checks, attachments]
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
  - effect: {object: might, text: becomes a 3/3 Spirit creature in addition to its other types}
expect:
  status: settled
  objects: {might: {zone: graveyard}, bear: {power: 2, toughness: 2}}
  rules: ["704.5m"]
