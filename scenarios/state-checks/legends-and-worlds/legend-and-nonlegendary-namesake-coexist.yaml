title: A legend and a nonlegendary namesake coexist
note: Both must be legendary for 704.5j.
source: CR 704.5j
tags: [state-checks, legends-and-worlds, near-miss]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: hero, card: Orrin the Steadfast}
      - {id: plain, card: Orrin the Steadfast, type: Creature — Human Knight}
  - name: Bob
expect:
  status: settled
  objects: {hero: {zone: battlefield}, plain: {zone: battlefield}}
  passes: []
