title: Schemes are set in motion in turn and go to the bottom
note: >-
  Each of Ann's first main phases turns up the top scheme (904.9). The first went to the bottom (704.6e), so the
  second follows it.
source: CR 904.9, 704.6e
tags: [state-checks, variants]
variants: [archenemy]
cards:
  Your Granaries Are Mine: {type: Scheme, text: "When you set this scheme in motion, you gain 3 life."}
  Kneel Before the Tollkeeper: {type: Scheme, text: "When you set this scheme in motion, draw a card."}
players:
  - name: Ann
    life: 40
    command:
      - {id: scheme, card: Your Granaries Are Mine, faceDown: true}
      - {id: scheme2, card: Kneel Before the Tollkeeper, faceDown: true}
  - name: Bob
turn: {number: 3, step: draw}
actions:
  - advance: main1
  - resolve: all
  - advance: {turn: 5, step: main1}
expect:
  status: settled
  players: {Ann: {life: 43}}
  objects: {scheme: {faceDown: true}, scheme2: {faceDown: false}}
  stack: [scheme2]
  passes: [["704.6e"]]
