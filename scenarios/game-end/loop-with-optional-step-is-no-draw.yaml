title: A loop with an optional step is no draw
note: Ann returns the creature twice and then declines, so 104.4b does not apply.
source: CR 104.4b
tags: [game-end, near-miss]
cards:
  Fickle Nothing:
    type: Creature — Spirit
    cost: "{B}"
    power: 0
    toughness: 0
    text: When this creature dies, you may return it to the battlefield under its owner's control.
players:
  - name: Ann
    battlefield:
      - {id: revenant2, card: Fickle Nothing}
  - name: Bob
actions:
  - resolve: all
choices:
  - {ask: may, about: revenant2, pick: true}
  - {ask: may, about: revenant2, pick: true}
  - {ask: may, about: revenant2, pick: false}
expect:
  status: settled
  result: ongoing
  objects: {revenant2: {zone: graveyard}}
  passes: [["704.5f"], ["704.5f"], ["704.5f"]]
