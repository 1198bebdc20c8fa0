title: A spent scheme is turned face down
note: No scheme ability is pending, so 704.6e returns it to the scheme deck.
source: CR 704.6e
tags: [state-checks, variants]
variants: [archenemy]
cards:
  Your Granaries Are Mine: {type: Scheme, text: "When you set this scheme in motion, you gain 3 life."}
  Kneel Before the Tollkeeper: {type: Scheme, text: "When you set this scheme in motion, draw a card."}
players:
  - name: Ann
    life: 40
    command:
      - {id: scheme, card: Your Granaries Are Mine}
      - {id: scheme2, card: Kneel Before the Tollkeeper, faceDown: true}
  - name: Bob
expect:
  status: settled
  objects: {scheme: {zone: command, faceDown: true}, scheme2: {faceDown: true}}
  passes: [["704.6e"]]
