title: An Aura sees its creature die before it falls off
note: It triggers on the death (603.10a), goes by 704.5m, and its ability still resolves (113.7a).
source: CR 603.10a, 704.5m, 113.7a
tags: [triggers]
cards:
  Funeral Wreath:
    type: Enchantment — Aura
    cost: "{B}"
    text: |-
      Enchant creature
      When enchanted creature dies, its controller loses 2 life.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: wreath, card: Funeral Wreath, attachedTo: bear}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2}
actions:
  - resolve: all
expect:
  status: settled
  players: {Bob: {life: 18}}
  passes: [["704.5g"], ["704.5m"]]
