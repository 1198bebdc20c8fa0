title: A dungeon with the marker in its last room leaves the game
note: No room ability is pending, so 704.5t removes it.
source: CR 704.5t
tags: [state-checks, sagas-and-dungeons]
cards:
  Flooded Undercroft: {type: Dungeon}
players:
  - name: Ann
    command:
      - {id: crypt, card: Flooded Undercroft, lastRoom: true}
  - name: Bob
expect:
  status: settled
  objects: {crypt: {zone: gone}}
  passes: [["704.5t"]]
