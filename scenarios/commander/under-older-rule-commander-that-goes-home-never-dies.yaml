title: Under the older rule a commander that goes home never dies
note: The move is replaced (614.6), so there is no trigger and no 704.6d.
source: CR 614.6, 704.6d
tags: [commander]
variants: [commander]
options: {commanderRule: replacement}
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
choices:
  - {ask: commander, about: gen2, pick: command}
expect:
  status: settled
  objects: {gen2: {zone: command}}
  stack: []
  passes: [["704.5g"]]
