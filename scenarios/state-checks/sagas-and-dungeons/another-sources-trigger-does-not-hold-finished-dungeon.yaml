title: Another source's trigger does not hold a finished dungeon
note: Only its own room ability delays 704.5t.
source: CR 704.5t
tags: [state-checks, sagas-and-dungeons]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
  Flooded Undercroft: {type: Dungeon}
players:
  - name: Ann
    graveyard:
      - {id: martyr, card: Wayside Martyr}
    command:
      - {id: crypt, card: Flooded Undercroft, lastRoom: true}
  - name: Bob
stack:
  - {source: martyr, controller: Ann, kind: triggered, text: "When this creature dies, you gain 2 life."}
expect:
  status: settled
  objects: {crypt: {zone: gone}}
  passes: [["704.5t"]]
