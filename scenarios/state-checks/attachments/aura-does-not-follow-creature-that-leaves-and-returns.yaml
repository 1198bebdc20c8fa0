title: An Aura does not follow a creature that leaves and returns
note: The returned creature is a new object (400.7), so the Aura is attached to nothing (704.5m).
source: CR 400.7, 704.5m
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
  - together:
      - {move: {object: bear, to: exile}}
      - {move: {object: bear, to: battlefield}}
expect:
  status: settled
  objects: {might: {zone: graveyard}, bear: {zone: battlefield, power: 2, toughness: 2}}
  passes: [["704.5m"]]
