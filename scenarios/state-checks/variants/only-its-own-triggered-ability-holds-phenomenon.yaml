title: Only its own triggered ability holds a phenomenon
note: Neither its activated ability nor another source's trigger delays 704.6f.
source: CR 704.6f
tags: [state-checks, variants]
variants: [planechase]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
  Thinning Veil: {type: Phenomenon, text: "{2}: You gain 1 life."}
  The Amber Steppe: {type: Plane — Zendikar, text: All creatures get +1/+1.}
players:
  - name: Ann
    graveyard:
      - {id: martyr, card: Wayside Martyr}
    command:
      - {id: omen2, card: Thinning Veil}
      - {id: plane, card: The Amber Steppe, faceDown: true}
  - name: Bob
stack:
  - {source: omen2, controller: Ann, kind: activated, text: "{2}: You gain 1 life."}
  - {source: martyr, controller: Ann, kind: triggered, text: "When this creature dies, you gain 2 life."}
expect:
  status: settled
  objects: {omen2: {faceDown: true}, plane: {faceDown: false}}
  passes: [["704.6f"]]
