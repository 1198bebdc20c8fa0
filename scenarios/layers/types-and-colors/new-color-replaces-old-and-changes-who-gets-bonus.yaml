title: A new color replaces the old and changes who gets a bonus
note: Color changes in layer 5 (613.1e, 105.3), before the Banner is applied.
source: CR 613.1e, 105.3
tags: [layers, types-and-colors]
cards:
  Banner of Snow: {type: Enchantment, cost: "{1}{W}", text: White creatures get +1/+1.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: banner, card: Banner of Snow}
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
  - name: Bob
effects:
  - {object: bear, text: becomes white}
  - {object: ox, text: becomes black}
expect:
  status: settled
  objects: {bear: {colors: [W], power: 3, toughness: 3}, ox: {colors: [B], power: 3, toughness: 3}}
