title: A phenomenon waits for its own trigger
note: Its encounter ability is on the stack, which holds off 704.6f.
source: CR 704.6f
tags: [state-checks, variants, near-miss]
variants: [planechase]
cards:
  Folding Sky: {type: Phenomenon, text: "When you encounter Folding Sky, you gain 2 life."}
  The Amber Steppe: {type: Plane — Zendikar, text: All creatures get +1/+1.}
players:
  - name: Ann
    command:
      - {id: omen, card: Folding Sky}
      - {id: plane, card: The Amber Steppe, faceDown: true}
  - name: Bob
stack:
  - {source: omen, controller: Ann, kind: triggered, text: "When you encounter Folding Sky, you gain 2 life."}
expect:
  status: settled
  objects: {omen: {faceDown: false}, plane: {faceDown: true}}
  passes: []
