title: Each player may control a legend of the same name
note: Rule 704.5j counts by controller.
source: CR 704.5j
tags: [state-checks, legends-and-worlds, near-miss]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: mine, card: Orrin the Steadfast}
  - name: Bob
    battlefield:
      - {id: theirs, card: Orrin the Steadfast}
expect:
  status: settled
  objects: {mine: {zone: battlefield}, theirs: {zone: battlefield}}
  passes: []
