title: Horsemanship is blocked only by horsemanship
note: Flying does not help (702.31b), and a rider may block anything.
source: CR 702.31b
tags: [combat, blocking]
cards:
  Steppe Rider: {type: Creature — Human, cost: "{2}{W}", power: 2, toughness: 2, text: Horsemanship}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Marsh Swift: {type: Creature — Bird, cost: "{U}", power: 1, toughness: 1, text: Flying}
players:
  - name: Ann
    battlefield:
      - {id: rider, card: Steppe Rider}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: bird, card: Marsh Swift}
      - {id: first, card: Steppe Rider}
      - {id: second, card: Steppe Rider}
actions:
  - attack: {rider: Bob, bear: Bob}
  - block: {bird: rider}
  - block: {first: rider, second: bear}
expect:
  status: settled
  refused: [2]
  objects: {first: {blocking: [rider]}}
