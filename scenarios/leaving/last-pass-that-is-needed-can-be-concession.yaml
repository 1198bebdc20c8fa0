title: The last pass that is needed can be a concession
note: >-
  Ann and Bob have passed, and with Cat gone priority moves on (800.4a); the spell resolves once they have both
  passed (117.4).
source: CR 800.4a, 117.4
tags: [leaving]
cards:
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
players:
  - name: Ann
  - name: Bob
  - name: Cat
stack:
  - {id: salve, card: Cool Salve, controller: Ann}
actions:
  - concede: Cat
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  players: {Ann: {life: 23}}
  stack: []
