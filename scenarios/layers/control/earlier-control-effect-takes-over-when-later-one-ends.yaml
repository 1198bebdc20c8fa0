title: An earlier control effect takes over when the later one ends
note: Bob's effect never stopped applying (613.1b), so the creature goes to him and not to its owner.
source: CR 613.1b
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
      - {id: early, card: Velvet Leash, attachedTo: bear}
  - name: Cat
    battlefield:
      - {id: late, card: Velvet Leash, attachedTo: bear}
actions:
  - destroy: late
expect:
  status: settled
  objects: {bear: {controller: Bob}}
