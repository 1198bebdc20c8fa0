title: An indestructible creature keeps lethal damage and lives
note: Indestructible ignores 704.5g (702.12b); the damage stays marked.
source: CR 704.5g, 702.12b
tags: [state-checks, creatures, near-miss]
cards:
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
players:
  - name: Ann
    battlefield:
      - {id: stone, card: Granite Stoic, damage: 7}
  - name: Bob
expect:
  status: settled
  objects: {stone: {zone: battlefield, damage: 7}}
  passes: []
