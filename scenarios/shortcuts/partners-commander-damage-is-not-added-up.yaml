title: Partners' commander damage is not added up
note: Bob has taken 40 from Ann's two commanders, but 21 from neither (903.10a, 702.124d).
source: CR 903.10a, 702.124d
tags: [shortcut]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
      - {id: hero, card: Orrin the Steadfast, commander: true}
  - {name: Bob, life: 10, commanderDamage: {gen: 20, hero: 17}}
actions:
  - damage: {source: hero, to: Bob, amount: 3, combat: true}
expect:
  status: settled
  result: ongoing
  players: {Bob: {commanderDamage: {gen: 20, hero: 20}}}
  passes: []
