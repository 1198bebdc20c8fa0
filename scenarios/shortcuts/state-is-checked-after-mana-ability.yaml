title: The state is checked after a mana ability
note: Ann receives priority again (117.3c), so 704.5f is checked (117.5).
source: CR 117.3c, 704.5f, 117.5
tags: [shortcut]
cards:
  Dwindling Hedge:
    type: Creature — Plant
    cost: "{G}"
    power: 0
    toughness: 1
    text: "Put a -1/-1 counter on this creature: Add {G}."
players:
  - name: Ann
    battlefield:
      - {id: roots, card: Dwindling Hedge}
  - name: Bob
actions:
  - activate: {player: Ann, object: roots}
expect:
  status: settled
  refused: []
  objects: {roots: {zone: graveyard}}
  stack: []
  passes: [["704.5f"]]
