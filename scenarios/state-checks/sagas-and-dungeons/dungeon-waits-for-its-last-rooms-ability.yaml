title: A dungeon waits for its last room's ability
note: The room ability (309.4c) is still on the stack, which holds off 704.5t.
source: CR 309.4c, 704.5t
tags: [state-checks, sagas-and-dungeons, near-miss]
cards:
  Flooded Undercroft: {type: Dungeon}
players:
  - name: Ann
    command:
      - {id: crypt, card: Flooded Undercroft, lastRoom: true}
  - name: Bob
stack:
  - source: crypt
    controller: Ann
    kind: triggered
    text: When you move your venture marker into this room, you gain 2 life.
expect:
  status: settled
  objects: {crypt: {zone: command}}
  stack: [crypt]
  passes: []
