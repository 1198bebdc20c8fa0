title: Each cast from the command zone is counted
note: The count that sets the tax (903.8) rises for that commander alone.
source: CR 903.8
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    command:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, commanderCasts: 2}
      - {id: hero, card: Orrin the Steadfast, commander: true}
  - name: Bob
actions:
  - cast: {player: Ann, object: gen}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {gen: {zone: battlefield, commanderCasts: 3}, hero: {zone: command, commanderCasts: 0}}
