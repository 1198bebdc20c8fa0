title: An indestructible creature does not use its regeneration shield
note: No destruction would happen (702.12b), so there is nothing to replace (614.7).
source: CR 702.12b, 614.7
tags: [replacement, destruction, near-miss]
cards:
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
players:
  - name: Ann
    battlefield:
      - {id: stone, card: Granite Stoic, damage: 2, regenerationShields: 1}
  - name: Bob
expect:
  status: settled
  objects: {stone: {zone: battlefield, regenerationShields: 1, damage: 2, tapped: false}}
  passes: []
