title: Casting a commander from the graveyard adds no tax
note: Only casts from the command zone are counted (903.8).
source: CR 903.8
tags: [commander]
variants: [commander]
cards:
  Ulric the Unburied:
    type: Legendary Creature — Zombie
    cost: "{1}{B}"
    power: 2
    toughness: 2
    text: You may cast this card from your graveyard.
players:
  - name: Ann
    battlefield:
      - {id: gen3, card: Ulric the Unburied, commander: true, damage: 2, commanderCasts: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: gen3}
  - resolve: top
choices:
  - {ask: commander, about: gen3, pick: stay}
expect:
  status: settled
  refused: []
  objects: {gen3: {zone: battlefield, commanderCasts: 1}}
