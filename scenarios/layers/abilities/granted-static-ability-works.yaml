title: A granted static ability works
note: The quoted ability is added in layer 6 (613.1f) and applies in layer 7c, for the creature's controller.
source: CR 613.1f
tags: [layers, abilities]
cards:
  Captain's Sash:
    type: Enchantment — Aura
    cost: "{1}{W}"
    text: |-
      Enchant creature
      Enchanted creature has "Other creatures you control get +1/+1."
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: mantle, card: Captain's Sash, attachedTo: ox}
      - {id: cub, card: Hedge Cub}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: bear, card: Bramble Bruin}
expect:
  status: settled
  objects:
    bear: {power: 3, toughness: 3}
    ox: {power: 3, toughness: 3}
    cub: {power: 1, toughness: 1}
