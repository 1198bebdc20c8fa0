title: A chosen color and a chosen type replace the printed ones
note: The Aura sets both (613.1d, 613.1e), so the Bear lord no longer applies and the Banner does.
source: CR 613.1d, 613.1e
tags: [layers, types-and-colors]
cards:
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Banner of Snow: {type: Enchantment, cost: "{1}{W}", text: White creatures get +1/+1.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Masquerade Dye:
    type: Enchantment — Aura
    cost: "{1}{U}"
    text: |-
      Enchant creature
      As this Aura enters, choose a color and a creature type.
      Enchanted creature is the chosen color.
      Enchanted creature is the chosen type.
players:
  - name: Ann
    battlefield:
      - {id: lord, card: Bruin Matriarch}
      - {id: banner, card: Banner of Snow}
      - {id: banner2, card: Banner of Snow}
      - {id: bear, card: Bramble Bruin}
      - {id: dye, card: Masquerade Dye, attachedTo: bear, chosen: {color: W, type: Elf}}
  - name: Bob
expect:
  status: settled
  objects: {bear: {colors: [W], power: 4, toughness: 4}}
