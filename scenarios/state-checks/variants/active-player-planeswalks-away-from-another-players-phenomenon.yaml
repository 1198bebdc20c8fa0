title: The active player planeswalks away from another player's phenomenon
note: Bob is the planar controller (901.6), so 704.6f turns up the top card of his planar deck.
source: CR 901.6, 704.6f
tags: [state-checks, variants]
variants: [planechase]
cards:
  Folding Sky: {type: Phenomenon, text: "When you encounter Folding Sky, you gain 2 life."}
  The Salt Archives: {type: Plane — Ravnica, text: "When you planeswalk to The Salt Archives, you gain 5 life."}
  The Amber Steppe: {type: Plane — Zendikar, text: All creatures get +1/+1.}
players:
  - name: Ann
    command:
      - {id: omen, card: Folding Sky}
      - {id: plane2, card: The Salt Archives, faceDown: true}
  - name: Bob
    command:
      - {id: plane, card: The Amber Steppe, faceDown: true}
turn: {number: 2, active: Bob}
expect:
  status: settled
  objects:
    omen: {faceDown: true}
    plane2: {faceDown: true}
    plane: {faceDown: false}
  passes: [["704.6f"]]
