title: The command zone is offered before dies triggers go on the stack
note: The ability has triggered, but 704.6d is a state-based action and comes first (117.5).
source: CR 704.6d, 117.5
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
expect:
  status: waiting
  question: {ask: commander, about: gen2, player: Ann}
  objects: {gen2: {zone: graveyard}}
  stack: []
