title: Regeneration replaces lethal damage
note: "The shield is used up: the creature is tapped and its damage removed (701.19a, 704.5g)."
source: CR 701.19a, 704.5g
tags: [replacement, destruction]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, damage: 3, regenerationShields: 2}
  - name: Bob
expect:
  status: settled
  objects: {ox: {zone: battlefield, damage: 0, tapped: true, regenerationShields: 1}}
  passes: [["704.5g"]]
