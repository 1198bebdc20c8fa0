title: A creature phased out under a departed player returns to its owner
note: The control effect ends (800.4a), and it phases in after Bob's turn would have begun (702.26n).
source: CR 800.4a, 702.26n
tags: [leaving]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
  - name: Cat
actions:
  - control: {object: bear, player: Bob}
  - phaseOut: bear
  - concede: Bob
  - advance: upkeep
expect:
  status: settled
  active: Cat
  objects: {bear: {zone: battlefield, phasedOut: false, controller: Ann}}
