title: Zero damage from a deathtouch source is no damage
note: A source that would deal 0 deals none (120.8), so 704.5h does not apply.
source: CR 120.8, 704.5h
tags: [state-checks, creatures, near-miss]
cards:
  Ditch Adder: {type: Creature — Snake, cost: "{B}", power: 1, toughness: 1, text: Deathtouch}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: adder, card: Ditch Adder}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
actions:
  - damage: {source: adder, to: bear, amount: 0}
expect:
  status: settled
  objects: {bear: {zone: battlefield, damage: 0}}
  passes: []
