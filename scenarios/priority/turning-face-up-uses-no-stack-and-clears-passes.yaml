title: Turning face up uses no stack and clears the passes
note: Bob keeps priority (116.3), and his pass then goes to Ann without ending the step (117.4).
source: CR 116.3, 117.4
tags: [priority]
cards:
  Veiled Tusker:
    type: Creature — Beast
    cost: "{4}{G}"
    power: 5
    toughness: 5
    text: |-
      Trample
      Morph {2}{G}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: morph, card: Veiled Tusker, faceDown: true}
actions:
  - pass: Ann
  - turnFaceUp: {player: Bob, object: morph}
  - pass: Bob
expect:
  status: settled
  refused: []
  step: main1
  priority: Ann
  objects: {morph: {faceDown: false, power: 5, toughness: 5}}
  stack: []
