title: A bonus for attackers ends when they leave combat
note: The creature stops attacking (511.3), and 704.5g applies in the second main phase.
source: CR 511.3, 704.5g
tags: [end-of-combat]
cards:
  Marching Song: {type: Enchantment, cost: "{2}{W}", text: Attacking creatures you control get +0/+2.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: fervor, card: Marching Song}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
actions:
  - attack: {bear: Bob}
  - block: {ox: bear}
  - advance: end-of-combat
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: main2
  objects: {bear: {zone: graveyard}}
  passes: [["704.5g"]]
