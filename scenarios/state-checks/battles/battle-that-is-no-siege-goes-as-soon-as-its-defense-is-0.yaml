title: A battle that is no Siege goes as soon as its defense is 0
note: It has no intrinsic trigger, and 704.5w applies.
source: CR 704.5w
tags: [state-checks, battles]
cards:
  Roadside Fray: {type: Battle, cost: "{1}{R}", defense: 3}
players:
  - name: Ann
    battlefield:
      - {id: fray, card: Roadside Fray, protector: Ann}
  - name: Bob
actions:
  - damage: {to: fray, amount: 3}
expect:
  status: settled
  objects: {fray: {zone: graveyard}}
  stack: []
  passes: [["704.5w"]]
