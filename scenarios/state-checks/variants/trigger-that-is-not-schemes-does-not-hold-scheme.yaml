title: A trigger that is not a scheme's does not hold a scheme
note: Only abilities of schemes delay 704.6e.
source: CR 704.6e
tags: [state-checks, variants]
variants: [archenemy]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
  Your Granaries Are Mine: {type: Scheme, text: "When you set this scheme in motion, you gain 3 life."}
players:
  - name: Ann
    life: 40
    graveyard:
      - {id: martyr, card: Wayside Martyr}
    command:
      - {id: scheme, card: Your Granaries Are Mine}
  - name: Bob
stack:
  - {source: martyr, controller: Ann, kind: triggered, text: "When this creature dies, you gain 2 life."}
expect:
  status: settled
  objects: {scheme: {faceDown: true}}
  stack: [martyr]
  passes: [["704.6e"]]
