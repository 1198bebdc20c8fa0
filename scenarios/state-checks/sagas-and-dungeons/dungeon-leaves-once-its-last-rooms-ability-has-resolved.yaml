title: A dungeon leaves once its last room's ability has resolved
note: The ability was waiting to go on the stack; when it has come and gone, 704.5t applies.
source: CR 704.5t
tags: [state-checks, sagas-and-dungeons]
cards:
  Flooded Undercroft: {type: Dungeon}
players:
  - name: Ann
    command:
      - {id: crypt, card: Flooded Undercroft, lastRoom: true}
  - name: Bob
triggers:
  - source: crypt
    controller: Ann
    kind: triggered
    text: When you move your venture marker into this room, you gain 2 life.
actions:
  - resolve: top
expect:
  status: settled
  players: {Ann: {life: 22}}
  objects: {crypt: {zone: gone}}
  passes: [["704.5t"]]
