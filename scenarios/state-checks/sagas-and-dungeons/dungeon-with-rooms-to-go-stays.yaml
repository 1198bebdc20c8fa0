title: A dungeon with rooms to go stays
note: The marker is not in the bottom room, so 704.5t does not apply.
source: CR 704.5t
tags: [state-checks, sagas-and-dungeons, near-miss]
cards:
  Flooded Undercroft: {type: Dungeon}
players:
  - name: Ann
    command:
      - {id: crypt, card: Flooded Undercroft}
  - name: Bob
expect:
  status: settled
  objects: {crypt: {zone: command}}
  passes: []
