title: A control effect of a departed player gives way to an older one
note: Cat's effect ends (800.4a), and Bob's Aura decides control again (613.7).
source: CR 800.4a, 613.7
tags: [leaving]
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
  - control: {object: bear, player: Cat}
  - concede: Cat
expect:
  status: settled
  objects: {bear: {zone: battlefield, controller: Bob}}
