title: Two commanders are each given their own answer
note: Rule 704.6d is a choice for each card.
source: CR 704.6d
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
      - {id: hero, card: Orrin the Steadfast, commander: true}
  - name: Bob
actions:
  - destroy: [gen, hero]
choices:
  - {ask: commander, about: gen, pick: stay}
  - {ask: commander, about: hero, pick: command}
expect:
  status: settled
  objects: {gen: {zone: graveyard}, hero: {zone: command}}
  passes: [["704.6d"]]
