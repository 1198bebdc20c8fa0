title: A pending trigger does not hold a battle that is no Siege
note: Rule 704.5w has no exception for abilities on the stack.
source: CR 704.5w
tags: [state-checks, battles]
cards:
  Tavern Melee: {type: Battle, cost: "{1}{R}", defense: 2, text: "At the beginning of your upkeep, you gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: fray2, card: Tavern Melee, protector: Ann, counters: {defense: 0}}
  - name: Bob
turn: {step: upkeep}
stack:
  - {source: fray2, controller: Ann, kind: triggered, text: "At the beginning of your upkeep, you gain 1 life."}
expect:
  status: settled
  objects: {fray2: {zone: graveyard}}
  stack: [fray2]
  passes: [["704.5w"]]
