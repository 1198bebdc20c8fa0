title: Opposing creatures enter tapped
note: The effect changes how they enter (614.1d), for opponents only.
source: CR 614.1d
tags: [replacement, zones]
cards:
  Muddy Causeway: {type: Enchantment, cost: "{2}{W}", text: Creatures your opponents control enter tapped.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: toll, card: Muddy Causeway}
    hand:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    hand:
      - {id: ox, card: Furrow Ox}
actions:
  - move: {object: bear, to: battlefield}
  - move: {object: ox, to: battlefield}
expect:
  status: settled
  objects: {bear: {tapped: false}, ox: {tapped: true}}
