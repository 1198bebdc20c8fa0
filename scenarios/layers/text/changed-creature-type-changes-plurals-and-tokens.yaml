title: A changed creature type changes plurals and tokens
source: CR 612.2, 612.2a
tags: [layers]
cards:
  New Lineage: {type: Instant, cost: '{U}', text: Change the text of target spell or permanent by replacing all instances of one creature type with another. The new creature type can't be Wall.}
  Elf Warden: {type: Creature — Elf, cost: '{G}', power: 1, toughness: 1, text: "Other Elves you control get +1/+1.\n{1}: Create a 1/1 green Elf creature token.\nElf Warden gets +0/+1 for each Rabbit you control."}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: warden, card: Elf Warden}, {id: hare, card: Dale Hare}]
    hand: [{id: new, card: New Lineage}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: new, targets: [warden]}}
  - {resolve: all}
  - {activate: {player: Ann, object: warden}}
  - {resolve: all}
choices:
  - {ask: type, pick: Elf}
  - {ask: type, pick: Rabbit}
expect:
  question: null
  unread: []
  refused: []
  objects: {hare: {power: 2}, warden: {toughness: 4}}
