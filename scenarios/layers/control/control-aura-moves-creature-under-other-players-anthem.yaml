title: A control Aura moves a creature under the other player's anthem
note: Control changes in layer 2 (613.1b), before the anthems are applied in layer 7c (613.4c).
source: CR 613.1b, 613.4c
tags: [layers, control]
cards:
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
  Velvet Leash:
    type: Enchantment — Aura
    cost: "{2}{U}{U}"
    text: |-
      Enchant creature
      You control enchanted creature.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: anthem, card: Harvest Chorus}
      - {id: leash, card: Velvet Leash, attachedTo: bear}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
expect:
  status: settled
  players: {Ann: {battlefield: 3}, Bob: {battlefield: 0}}
  objects: {bear: {controller: Ann, power: 3, toughness: 3}}
