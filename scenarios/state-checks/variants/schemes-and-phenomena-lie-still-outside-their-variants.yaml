title: Schemes and phenomena lie still outside their variants
note: Rules 704.6e, 704.6f and 904.9 apply only in Archenemy and Planechase games.
source: CR 704.6e, 704.6f, 904.9
tags: [state-checks, variants, near-miss]
cards:
  Your Granaries Are Mine: {type: Scheme, text: "When you set this scheme in motion, you gain 3 life."}
  Folding Sky: {type: Phenomenon, text: "When you encounter Folding Sky, you gain 2 life."}
  Kneel Before the Tollkeeper: {type: Scheme, text: "When you set this scheme in motion, draw a card."}
  The Amber Steppe: {type: Plane — Zendikar, text: All creatures get +1/+1.}
players:
  - name: Ann
    command:
      - {id: scheme, card: Your Granaries Are Mine}
      - {id: omen, card: Folding Sky}
      - {id: scheme2, card: Kneel Before the Tollkeeper, faceDown: true}
      - {id: plane, card: The Amber Steppe, faceDown: true}
  - name: Bob
turn: {number: 3, step: draw}
actions:
  - advance: main1
expect:
  status: settled
  objects:
    scheme: {faceDown: false}
    omen: {faceDown: false}
    scheme2: {faceDown: true}
    plane: {faceDown: true}
  passes: []
