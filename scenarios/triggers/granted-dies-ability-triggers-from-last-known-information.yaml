title: A granted dies ability triggers from last known information
note: The creature had the ability just before it left (603.10a), even though the Aura is destroyed with it.
source: CR 603.10a
tags: [triggers]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Parting Gift Charm:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature
      Enchanted creature has "When this creature dies, draw a card."
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: gift, card: Parting Gift Charm, attachedTo: bear}
  - name: Bob
actions:
  - destroy: [bear, gift]
  - resolve: all
expect:
  status: settled
  players: {Ann: {hand: 1}}
