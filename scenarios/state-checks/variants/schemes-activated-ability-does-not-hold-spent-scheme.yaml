title: A scheme's activated ability does not hold a spent scheme
note: Only triggered abilities delay 704.6e.
source: CR 704.6e
tags: [state-checks, variants]
variants: [archenemy]
cards:
  Your Granaries Are Mine: {type: Scheme, text: "When you set this scheme in motion, you gain 3 life."}
  All Roads Pay Me: {type: Ongoing Scheme, text: "{2}: You gain 1 life."}
players:
  - name: Ann
    life: 40
    command:
      - {id: scheme, card: Your Granaries Are Mine}
      - {id: ongoing2, card: All Roads Pay Me}
  - name: Bob
stack:
  - {source: ongoing2, controller: Ann, kind: activated, text: "{2}: You gain 1 life."}
expect:
  status: settled
  objects: {scheme: {faceDown: true}}
  stack: [ongoing2]
  passes: [["704.6e"]]
