title: An effect can give one kind of spell flash timing
note: The permission (702.8a, 601.3) covers creature spells and not sorceries.
source: CR 702.8a, 601.3
tags: [priority]
cards:
  Unwound Clock: {type: Artifact, cost: "{4}", text: You may cast creature spells as though they had flash.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
players:
  - name: Ann
    battlefield:
      - {id: orrery, card: Unwound Clock}
    hand:
      - {id: bear, card: Bramble Bruin}
      - {id: study, card: Evening Study}
  - name: Bob
turn: {step: end}
actions:
  - cast: {player: Ann, object: study}
  - cast: {player: Ann, object: bear}
expect:
  status: settled
  refused: [1]
  stack: [bear]
