title: An activated ability does not hold a Siege with no defense
note: Only a triggered ability delays 704.5v.
source: CR 704.5v
tags: [state-checks, battles]
cards:
  Siege of Millbrook: {type: Battle — Siege, cost: "{2}{W}", defense: 3, text: "{2}: You gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: siege2, card: Siege of Millbrook, counters: {defense: 0}, protector: Bob}
  - name: Bob
stack:
  - {source: siege2, controller: Ann, kind: activated, text: "{2}: You gain 1 life."}
expect:
  status: settled
  objects: {siege2: {zone: graveyard}}
  stack: [siege2]
  passes: [["704.5v"]]
