title: A creature that dies of damage sees a death by the legend rule in the same check
note: >-
  Both actions are one event (704.3), and the Mourner's ability looks back to before it (603.10a).
source: CR 704.3, 704.5j, 603.10a
tags: [audit-find]
cards:
  Marsh Queen: {type: Legendary Creature — Frog, power: 2, toughness: 2}
  Bell Mourner: {type: Creature — Cleric, power: 1, toughness: 1, text: "Whenever another creature dies, you gain 1 life."}
players:
  - name: Ann
    battlefield: [{id: mourner, card: Bell Mourner, damage: 1}, {id: queen, card: Marsh Queen, count: 2}]
  - {name: Bob}
choices: [{ask: legend, pick: queen-1}]
expect:
  stack: [mourner]
  passes: [["704.5g", "704.5j"]]
