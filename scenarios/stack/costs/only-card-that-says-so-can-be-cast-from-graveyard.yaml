title: Only a card that says so can be cast from the graveyard
note: A spell needs permission to be cast from there (601.3).
source: CR 601.3
tags: [stack, costs]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Ditch Crawler:
    type: Creature — Zombie
    cost: "{B}"
    power: 2
    toughness: 1
    text: You may cast this card from your graveyard.
players:
  - name: Ann
    graveyard:
      - {id: bear, card: Bramble Bruin}
      - {id: crawler, card: Ditch Crawler}
  - name: Bob
actions:
  - cast: {player: Ann, object: bear}
  - cast: {player: Ann, object: crawler}
  - resolve: top
expect:
  status: settled
  refused: [1]
  objects: {bear: {zone: graveyard}, crawler: {zone: battlefield}}
