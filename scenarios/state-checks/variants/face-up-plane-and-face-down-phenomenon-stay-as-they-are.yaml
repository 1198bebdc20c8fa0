title: A face-up plane and a face-down phenomenon stay as they are
note: Only a face-up phenomenon causes 704.6f.
source: CR 704.6f
tags: [state-checks, variants, near-miss]
variants: [planechase]
cards:
  The Amber Steppe: {type: Plane — Zendikar, text: All creatures get +1/+1.}
  Folding Sky: {type: Phenomenon, text: "When you encounter Folding Sky, you gain 2 life."}
players:
  - name: Ann
    command:
      - {id: plane, card: The Amber Steppe}
      - {id: omen, card: Folding Sky, faceDown: true}
  - name: Bob
expect:
  status: settled
  objects: {plane: {faceDown: false}, omen: {faceDown: true}}
  passes: []
