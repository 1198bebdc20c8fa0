title: The later of two control effects wins
note: Both apply in layer 2, in timestamp order (613.7).
source: CR 613.7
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
      - {id: late, card: Velvet Leash, attachedTo: bear, timestamp: 9}
  - name: Cat
    battlefield:
      - {id: early, card: Velvet Leash, attachedTo: bear, timestamp: 5}
expect:
  status: settled
  objects: {bear: {controller: Bob}}
