title: A chain of Auras comes apart one link a pass
note: Each Aura loses its host only in the pass before (704.3, 704.5m).
source: CR 704.3, 704.5m
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
  Gilded Frame: {type: Enchantment — Aura, cost: "{W}", text: Enchant enchantment}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 4}
      - {id: might, card: Oaken Vigor, attachedTo: bear}
      - {id: gilt, card: Gilded Frame, attachedTo: might}
  - name: Bob
expect:
  status: settled
  objects:
    bear: {zone: graveyard}
    might: {zone: graveyard}
    gilt: {zone: graveyard}
  passes: [["704.5g"], ["704.5m"], ["704.5m"]]
