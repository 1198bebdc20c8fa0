title: An Aura for your own creature falls off when the creature is stolen
note: The restriction is checked all the time (303.4c), so 704.5m applies after the change of control.
source: CR 303.4c, 704.5m
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hearth Oath:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature you control
      Enchanted creature gets +1/+1.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: oath, card: Hearth Oath, attachedTo: bear}
  - name: Bob
actions:
  - control: {object: bear, player: Bob}
expect:
  status: settled
  objects: {oath: {zone: graveyard}, bear: {controller: Bob, power: 2, toughness: 2}}
  passes: [["704.5m"]]
