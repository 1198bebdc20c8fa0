title: A player without priority can do nothing
note: Passing, casting, activating and turning face up all need priority (117.1).
source: CR 117.1
tags: [priority]
cards:
  Restless Shade:
    type: Creature — Shade
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: "{B}: This creature gets +1/+1 until end of turn."
  Veiled Tusker:
    type: Creature — Beast
    cost: "{4}{G}"
    power: 5
    toughness: 5
    text: |-
      Trample
      Morph {2}{G}
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: pump, card: Restless Shade}
      - {id: morph, card: Veiled Tusker, faceDown: true}
    hand:
      - {id: salve, card: Cool Salve}
actions:
  - pass: Bob
  - cast: {player: Bob, object: salve}
  - activate: {player: Bob, object: pump}
  - turnFaceUp: {player: Bob, object: morph}
expect:
  status: settled
  refused: [1, 2, 3, 4]
  priority: Ann
  objects: {morph: {faceDown: true}}
  stack: []
