title: An activated ability does not hold a finished dungeon
note: Only a room ability, which is triggered (309.4c), delays 704.5t.
source: CR 309.4c, 704.5t
tags: [state-checks, sagas-and-dungeons]
cards:
  Toll Catacomb: {type: Dungeon, text: "{2}: You gain 1 life."}
players:
  - name: Ann
    command:
      - {id: crypt2, card: Toll Catacomb, lastRoom: true}
  - name: Bob
stack:
  - {source: crypt2, controller: Ann, kind: activated, text: "{2}: You gain 1 life."}
expect:
  status: settled
  objects: {crypt2: {zone: gone}}
  passes: [["704.5t"]]
