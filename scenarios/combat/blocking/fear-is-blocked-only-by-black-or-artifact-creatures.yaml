title: Fear is blocked only by black or artifact creatures
note: The green creature is refused (702.36b).
source: CR 702.36b
tags: [combat, blocking]
cards:
  Cellar Dread: {type: Creature — Horror, cost: "{1}{B}", power: 2, toughness: 2, text: Fear}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Tin Porter: {type: Artifact Creature — Golem, cost: "{2}", power: 2, toughness: 2}
  Ditch Adder: {type: Creature — Snake, cost: "{B}", power: 1, toughness: 1, text: Deathtouch}
players:
  - name: Ann
    battlefield:
      - {id: dread, card: Cellar Dread}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: golem, card: Tin Porter}
      - {id: adder, card: Ditch Adder}
actions:
  - attack: {dread: Bob}
  - block: {bear: dread}
  - block: {golem: dread, adder: dread}
expect:
  status: settled
  refused: [2]
  objects: {golem: {blocking: [dread]}, adder: {blocking: [dread]}}
