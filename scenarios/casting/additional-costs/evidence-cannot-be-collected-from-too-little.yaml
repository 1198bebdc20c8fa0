title: Evidence cannot be collected from too little
note: Four is less than five (701.59b).
source: CR 701.59b
tags: [casting, additional-costs, near-miss]
cards:
  Cold Case: {type: Sorcery, cost: "{U}", text: "As an additional cost to cast this spell, you may collect evidence 5.\nYou gain 2 life. If evidence was collected, draw a card."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: evid, card: Cold Case}
    graveyard:
      - {id: ox, card: Hill Ox}
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - cast: {player: Ann, object: evid, with: [additional]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
