title: An animated land that dies counts as a creature dying
note: The game looks back at what it was on the battlefield (603.10a, 700.4).
source: CR 603.10a, 700.4
tags: [triggers]
cards:
  Passing Bell: {type: Artifact, cost: "{2}", text: "Whenever a creature dies, you gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: bell, card: Passing Bell}
      - {id: forest, card: Forest, damage: 2}
  - name: Bob
effects:
  - {object: forest, text: becomes a 2/2 Elemental creature that's still a land, until: end-of-turn}
expect:
  status: settled
  objects: {forest: {zone: graveyard}}
  stack: [bell]
  passes: [["704.5g"]]
