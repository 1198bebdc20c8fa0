title: Any scheme's trigger keeps a spent scheme face up
note: Rule 704.6e waits for the triggered abilities of every scheme, not just this one's.
source: CR 704.6e
tags: [state-checks, variants, near-miss]
variants: [archenemy]
cards:
  Your Granaries Are Mine: {type: Scheme, text: "When you set this scheme in motion, you gain 3 life."}
  Kneel Before the Tollkeeper: {type: Scheme, text: "When you set this scheme in motion, draw a card."}
players:
  - name: Ann
    life: 40
    command:
      - {id: scheme, card: Your Granaries Are Mine}
      - {id: scheme2, card: Kneel Before the Tollkeeper}
  - name: Bob
stack:
  - {source: scheme2, controller: Ann, kind: triggered, text: "When you set this scheme in motion, draw a card."}
expect:
  status: settled
  objects: {scheme: {faceDown: false}, scheme2: {faceDown: false}}
  passes: []
