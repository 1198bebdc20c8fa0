title: A commander left in the graveyard can be returned from there
note: Its owner declines 704.6d, so it is a legal target.
source: CR 704.6d
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Groggy Revival:
    type: Sorcery
    cost: "{3}{B}"
    text: Return target creature card from your graveyard to the battlefield tapped with a +1/+1 counter on it.
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, damage: 5}
    hand:
      - {id: raise, card: Groggy Revival}
  - name: Bob
actions:
  - cast: {player: Ann, object: raise, targets: [gen]}
  - resolve: top
choices:
  - {ask: commander, about: gen, pick: stay}
expect:
  status: settled
  refused: []
  objects: {gen: {zone: battlefield, commander: true}}
