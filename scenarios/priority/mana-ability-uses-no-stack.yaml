title: A mana ability uses no stack
note: It resolves at once (605.3b), and its player keeps priority.
source: CR 605.3b
tags: [priority]
cards:
  Glade Gatherer: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1, text: "{T}: Add {G}."}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: elf, card: Glade Gatherer}
actions:
  - pass: Ann
  - activate: {player: Bob, object: elf}
expect:
  status: settled
  refused: []
  priority: Bob
  objects: {elf: {tapped: true}}
  stack: []
