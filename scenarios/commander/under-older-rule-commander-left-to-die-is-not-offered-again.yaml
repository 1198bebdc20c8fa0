title: Under the older rule a commander left to die is not offered again
note: It dies and triggers (700.4), and 704.6d does not exist to ask a second time.
source: CR 700.4, 704.6d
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
  - {ask: commander, about: gen2, pick: stay}
  - {ask: commander, about: gen2, pick: command}
expect:
  status: settled
  objects: {gen2: {zone: graveyard}}
  stack: [gen2]
  passes: [["704.5g"]]
