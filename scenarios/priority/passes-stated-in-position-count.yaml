title: Passes stated in the position count
note: Ann and Bob have passed, so Cat's pass resolves the spell (117.4).
source: CR 117.4
tags: [priority]
cards:
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
players:
  - name: Ann
  - name: Bob
  - name: Cat
turn: {priority: Cat, passed: [Ann, Bob]}
stack:
  - {id: salve, card: Cool Salve, controller: Ann}
actions:
  - pass: Cat
expect:
  status: settled
  refused: []
  priority: Ann
  players: {Ann: {life: 23}}
