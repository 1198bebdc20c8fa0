title: A commander exiled instead of dying is still offered
note: It does not die (614.6), so nothing triggers, but 704.6d covers exile.
source: CR 614.6, 704.6d
tags: [commander]
variants: [commander]
cards:
  "Sefa, Last to Leave":
    type: Legendary Creature — Human Cleric
    cost: "{1}{W}"
    power: 2
    toughness: 2
    text: When Sefa dies, you gain 3 life.
  Hungry Horizon:
    type: Enchantment
    cost: "{1}{W}"
    text: If a card or token would be put into a graveyard from anywhere, exile it instead.
players:
  - name: Ann
    battlefield:
      - {id: gen2, card: "Sefa, Last to Leave", commander: true, damage: 2}
  - name: Bob
    battlefield:
      - {id: void, card: Hungry Horizon}
choices:
  - {ask: commander, about: gen2, pick: command}
expect:
  status: settled
  objects: {gen2: {zone: command}}
  stack: []
  passes: [["704.5g"], ["704.6d"]]
