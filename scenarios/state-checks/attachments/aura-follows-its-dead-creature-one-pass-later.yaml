title: An Aura follows its dead creature one pass later
note: >-
  The creature dies by 704.5g; only then is the Aura attached to nothing (704.5m). Each goes to its own owner's
  graveyard.
source: CR 704.5g, 704.5m
tags: [state-checks, attachments]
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
      - {id: bear, card: Bramble Bruin, damage: 4}
expect:
  status: settled
  objects: {might: {zone: graveyard, in: Ann}, bear: {zone: graveyard, in: Bob}}
  passes: [["704.5g"], ["704.5m"]]
