title: A battle that is no Siege stays at 1 defense
note: Rule 704.5w needs 0, and its controller is its proper protector (310.9a).
source: CR 704.5w, 310.9a
tags: [state-checks, battles, near-miss]
cards:
  Roadside Fray: {type: Battle, cost: "{1}{R}", defense: 3}
players:
  - name: Ann
    battlefield:
      - {id: fray, card: Roadside Fray, protector: Ann, counters: {defense: 1}}
  - name: Bob
expect:
  status: settled
  objects: {fray: {zone: battlefield, protector: Ann}}
  passes: []
