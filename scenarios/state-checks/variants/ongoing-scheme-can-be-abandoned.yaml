title: An ongoing scheme can be abandoned
note: Abandoning turns it face down (701.33b) without 704.6e, and its bonus ends.
source: CR 701.33b, 704.6e
tags: [state-checks, variants]
variants: [archenemy]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  My Legions Never Tire:
    type: Ongoing Scheme
    text: |-
      Creatures you control get +1/+1.
      At the beginning of your end step, abandon this scheme.
players:
  - name: Ann
    life: 40
    battlefield:
      - {id: bear, card: Bramble Bruin}
    command:
      - {id: ongoing, card: My Legions Never Tire}
  - name: Bob
turn: {step: main2}
actions:
  - advance: end
  - resolve: all
expect:
  status: settled
  objects: {ongoing: {faceDown: true}, bear: {power: 2, toughness: 2}}
  passes: []
