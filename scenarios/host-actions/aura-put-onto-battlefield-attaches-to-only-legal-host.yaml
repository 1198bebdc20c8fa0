title: An Aura put onto the battlefield attaches to the only legal host
note: It does not target (303.4f), so shroud is no obstacle.
source: CR 303.4f
tags: [host-actions]
cards:
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
  Mist Hare: {type: Creature — Rabbit, cost: "{G}", power: 1, toughness: 1, text: Shroud}
players:
  - name: Ann
    graveyard:
      - {id: might, card: Oaken Vigor}
  - name: Bob
    battlefield:
      - {id: shy, card: Mist Hare}
actions:
  - move: {object: might, to: battlefield}
expect:
  status: settled
  objects: {might: {zone: battlefield, attachedTo: shy}}
  passes: []
