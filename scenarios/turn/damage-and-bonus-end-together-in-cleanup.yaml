title: Damage and a bonus end together in cleanup
note: Both go at once (514.2), so 704.5g never applies and nobody gets priority (514.3).
source: CR 514.2, 704.5g, 514.3
tags: [turn]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 4, regenerationShields: 1}
      - {id: away, card: Furrow Ox, damage: 2, phasedOut: true}
  - name: Bob
turn: {step: end}
effects:
  - {object: bear, text: gets +3/+3, until: end-of-turn}
  - {object: bear, text: gets +1/+0}
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: upkeep
  active: Bob
  objects:
    bear: {zone: battlefield, damage: 0, power: 3, toughness: 2, regenerationShields: 0, tapped: false}
    away: {damage: 0}
  passes: []
