title: Deathtouch is forgotten after one check
note: >-
  The Stoic is indestructible at the first check (702.12b). When it loses that, the deathtouch damage is too old for
  704.5h.
source: CR 702.12b, 704.5h
tags: [state-checks, creatures, near-miss]
cards:
  Ditch Adder: {type: Creature — Snake, cost: "{B}", power: 1, toughness: 1, text: Deathtouch}
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
players:
  - name: Ann
    battlefield:
      - {id: adder, card: Ditch Adder}
  - name: Bob
    battlefield:
      - {id: stone, card: Granite Stoic}
actions:
  - damage: {source: adder, to: stone, amount: 1}
  - effect: {object: stone, text: loses indestructible, until: end-of-turn}
expect:
  status: settled
  objects: {stone: {zone: battlefield, damage: 1}}
  passes: []
