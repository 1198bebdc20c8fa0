title: A trampler whose blocker has left deals all its damage
note: All of it goes to the player (702.19d).
source: CR 702.19d
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Stomper: {type: Creature — Beast, power: 5, toughness: 5, text: Trample}
players:
  - name: Ann
    battlefield: [Stomper]
  - name: Bob
    battlefield: [Field Bear]
actions:
  - attack: {stomper: Bob}
  - block: {field-bear: stomper}
  - destroy: field-bear
  - advance: main2
expect:
  status: settled
  players: {Bob: {life: 15}}
