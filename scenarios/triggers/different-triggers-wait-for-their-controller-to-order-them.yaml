title: Different triggers wait for their controller to order them
note: Rule 603.3b gives Bob the choice.
source: CR 603.3b
tags: [triggers]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
  Passing Bell: {type: Artifact, cost: "{2}", text: "Whenever a creature dies, you gain 1 life."}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: martyr, card: Wayside Martyr, damage: 1}
      - {id: bell, card: Passing Bell}
expect:
  status: waiting
  question: {ask: order, about: Bob, player: Bob}
  objects: {martyr: {zone: graveyard}}
