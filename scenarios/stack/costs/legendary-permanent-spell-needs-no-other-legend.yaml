title: A legendary permanent spell needs no other legend
note: Rule 205.4e covers only instants and sorceries.
source: CR 205.4e
tags: [stack, costs, near-miss]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: hero, card: Orrin the Steadfast}
  - name: Bob
actions:
  - cast: {player: Ann, object: hero}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {hero: {zone: battlefield}}
