title: An added color keeps the old one
note: "\"In addition\" leaves the Ox white (105.3), so it keeps the bonus."
source: CR 105.3
tags: [layers, types-and-colors]
cards:
  Banner of Snow: {type: Enchantment, cost: "{1}{W}", text: White creatures get +1/+1.}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: banner, card: Banner of Snow}
      - {id: ox, card: Furrow Ox}
  - name: Bob
effects:
  - {object: ox, text: is black in addition to its other colors}
expect:
  status: settled
  objects: {ox: {colors: [W, B], power: 4, toughness: 4}}
