title: An ongoing scheme stays face up and works
note: Rule 704.6e passes over ongoing schemes, whose abilities work from the command zone (904.8).
source: CR 704.6e, 904.8
tags: [state-checks, variants, near-miss]
variants: [archenemy]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  My Legions Never Tire:
    type: Ongoing Scheme
    text: |-
      Creatures you control get +1/+1.
      At the beginning of your end step, abandon this scheme.
  Your Granaries Are Mine: {type: Scheme, text: "When you set this scheme in motion, you gain 3 life."}
players:
  - name: Ann
    life: 40
    battlefield:
      - {id: bear, card: Bramble Bruin}
    command:
      - {id: ongoing, card: My Legions Never Tire}
      - {id: scheme, card: Your Granaries Are Mine, faceDown: true}
  - name: Bob
expect:
  status: settled
  objects: {ongoing: {faceDown: false}, bear: {power: 3, toughness: 3}}
  passes: []
