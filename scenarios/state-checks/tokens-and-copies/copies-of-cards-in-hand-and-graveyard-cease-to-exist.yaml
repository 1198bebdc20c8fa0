title: Copies of cards in hand and graveyard cease to exist
note: A copy of a card lasts only on the stack or battlefield (704.5e).
source: CR 704.5e
tags: [state-checks, tokens-and-copies]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: first, card: Bramble Bruin, copy: true}
      - {id: real, card: Bramble Bruin}
    graveyard:
      - {id: second, card: Cinder Dart, copy: true}
  - name: Bob
expect:
  status: settled
  objects:
    first: {zone: gone}
    second: {zone: gone}
    real: {zone: hand}
  passes: [["704.5e"]]
