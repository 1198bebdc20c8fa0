title: Sixteen passes wrap round the table and resolve the spell
note: Priority goes round from the active player (117.3d), and the last pass resolves it (117.4).
source: CR 117.3d, 117.4
tags: [priority]
cards:
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
players:
  - name: Ann
  - name: Bob
  - name: Cat
  - name: Dan
  - name: Eve
  - name: Fay
  - name: Gus
  - name: Hal
  - name: Ida
  - name: Jon
  - name: Kim
  - name: Lou
  - name: Max
  - name: Ned
  - name: Oda
  - name: Pia
turn: {number: 15, active: Oda}
stack:
  - {id: salve, card: Cool Salve, controller: Oda}
actions:
  - pass: Oda
  - pass: Pia
  - pass: Ann
  - pass: Bob
  - pass: Cat
  - pass: Dan
  - pass: Eve
  - pass: Fay
  - pass: Gus
  - pass: Hal
  - pass: Ida
  - pass: Jon
  - pass: Kim
  - pass: Lou
  - pass: Max
  - pass: Ned
expect:
  status: settled
  refused: []
  priority: Oda
  players: {Oda: {life: 23}}
  stack: []
