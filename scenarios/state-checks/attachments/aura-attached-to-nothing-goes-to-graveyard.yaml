title: An Aura attached to nothing goes to the graveyard
note: An unattached Aura cannot stay (704.5m).
source: CR 704.5m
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
      - {id: might, card: Oaken Vigor}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
expect:
  status: settled
  objects: {might: {zone: graveyard}, bear: {power: 2, toughness: 2}}
  passes: [["704.5m"]]
