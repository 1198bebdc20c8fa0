title: A commander's dies trigger resolves after it has gone home
note: It triggered in the graveyard (603.10a) and is put on the stack after 704.6d.
source: CR 603.10a, 704.6d
tags: [shortcut]
variants: [commander]
cards:
  "Sefa, Last to Leave":
    type: Legendary Creature — Human Cleric
    cost: "{1}{W}"
    power: 2
    toughness: 2
    text: When Sefa dies, you gain 3 life.
players:
  - name: Ann
    battlefield:
      - {id: gen2, card: "Sefa, Last to Leave", commander: true, damage: 2}
  - name: Bob
actions:
  - resolve: top
choices:
  - {ask: commander, about: gen2, pick: command}
expect:
  status: settled
  players: {Ann: {life: 43}}
  objects: {gen2: {zone: command}}
  passes: [["704.5g"], ["704.6d"]]
