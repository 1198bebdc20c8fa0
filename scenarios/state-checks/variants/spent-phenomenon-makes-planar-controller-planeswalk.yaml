title: A spent phenomenon makes the planar controller planeswalk
note: Rule 704.6f turns the phenomenon down and the top plane up (701.31b), and that plane's ability applies (901.7).
source: CR 704.6f, 701.31b, 901.7
tags: [state-checks, variants]
variants: [planechase]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Folding Sky: {type: Phenomenon, text: "When you encounter Folding Sky, you gain 2 life."}
  The Amber Steppe: {type: Plane — Zendikar, text: All creatures get +1/+1.}
  The Salt Archives: {type: Plane — Ravnica, text: "When you planeswalk to The Salt Archives, you gain 5 life."}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
    command:
      - {id: omen, card: Folding Sky}
      - {id: plane, card: The Amber Steppe, faceDown: true}
      - {id: plane2, card: The Salt Archives, faceDown: true}
  - name: Bob
expect:
  status: settled
  objects:
    omen: {faceDown: true}
    plane2: {faceDown: true}
    plane: {faceDown: false}
    bear: {power: 3, toughness: 3}
  passes: [["704.6f"]]
