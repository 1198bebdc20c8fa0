title: Controlling a control Aura gives control of its creature
note: The Aura's effect depends on the one that changes its controller (613.8a), so it waits although it is older.
source: CR 613.8a
tags: [layers, control]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Velvet Leash:
    type: Enchantment — Aura
    cost: "{2}{U}{U}"
    text: |-
      Enchant creature
      You control enchanted creature.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: leash, card: Velvet Leash, attachedTo: bear}
  - name: Cat
actions:
  - control: {object: leash, player: Cat}
expect:
  status: settled
  objects: {leash: {controller: Cat}, bear: {controller: Cat}}
