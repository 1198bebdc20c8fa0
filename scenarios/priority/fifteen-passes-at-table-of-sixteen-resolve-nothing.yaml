title: Fifteen passes at a table of sixteen resolve nothing
note: All players must pass (117.4).
source: CR 117.4
tags: [priority, near-miss]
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
stack:
  - {id: salve, card: Cool Salve, controller: Ann}
actions:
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
  - pass: Oda
expect:
  status: settled
  refused: []
  priority: Pia
  stack: [salve]
