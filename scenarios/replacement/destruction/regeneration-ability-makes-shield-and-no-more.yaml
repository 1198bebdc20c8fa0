title: A regeneration ability makes a shield and no more
note: The creature is not tapped and keeps its damage until the shield is used (701.19a).
source: CR 701.19a
tags: [replacement, destruction]
cards:
  Culvert Troll:
    type: Creature — Troll
    cost: "{2}{G}"
    power: 2
    toughness: 2
    text: "{G}: Regenerate this creature."
players:
  - name: Ann
    battlefield:
      - {id: troll, card: Culvert Troll, damage: 1}
  - name: Bob
actions:
  - activate: {player: Ann, object: troll}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {troll: {regenerationShields: 1, damage: 1, tapped: false}}
