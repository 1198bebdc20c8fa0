title: Planeswalking into a phenomenon leads on to the next plane
note: >-
  The spell leaves one plane (701.31d) and meets the phenomenon (312.5). Once that trigger has resolved, 704.6f
  moves on to the Archives.
source: CR 701.31d, 312.5, 704.6f
tags: [state-checks, variants]
variants: [planechase]
cards:
  Stride Between: {type: Sorcery, cost: "{2}{U}", text: Planeswalk.}
  The Leaning Isles: {type: Plane — Dominaria, text: "When you planeswalk away from The Leaning Isles, draw a card."}
  Folding Sky: {type: Phenomenon, text: "When you encounter Folding Sky, you gain 2 life."}
  The Salt Archives: {type: Plane — Ravnica, text: "When you planeswalk to The Salt Archives, you gain 5 life."}
players:
  - name: Ann
    hand:
      - {id: stride, card: Stride Between}
    command:
      - {id: plane3, card: The Leaning Isles}
      - {id: omen, card: Folding Sky, faceDown: true}
      - {id: plane2, card: The Salt Archives, faceDown: true}
  - name: Bob
actions:
  - cast: {player: Ann, object: stride}
  - resolve: all
choices:
  - {ask: order, about: Ann, pick: [plane3, omen]}
expect:
  status: settled
  refused: []
  players: {Ann: {life: 27, hand: 1}}
  objects:
    plane3: {faceDown: true}
    omen: {faceDown: true}
    plane2: {faceDown: false}
  passes: [["704.6f"]]
