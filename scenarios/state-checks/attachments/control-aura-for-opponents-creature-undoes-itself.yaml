title: A control Aura for an opponent's creature undoes itself
note: Once Ann controls the creature it no longer fits the enchant ability (303.4c), so 704.5m applies.
source: CR 303.4c, 704.5m
tags: [state-checks, attachments]
cards:
  Clumsy Leash:
    type: Enchantment — Aura
    cost: "{1}{U}"
    text: |-
      Enchant creature an opponent controls
      You control enchanted creature.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: grab, card: Clumsy Leash, attachedTo: bear}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
expect:
  status: settled
  objects: {grab: {zone: graveyard}, bear: {controller: Bob}}
  passes: [["704.5m"]]
