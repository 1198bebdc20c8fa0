title: A legend put away by the legend rule dies
note: It goes from the battlefield to the graveyard (704.5j, 700.4), but is not sacrificed.
source: CR 704.5j, 700.4
tags: [state-checks, legends-and-worlds]
cards:
  "Sefa, Last to Leave":
    type: Legendary Creature — Human Cleric
    cost: "{1}{W}"
    power: 2
    toughness: 2
    text: When Sefa dies, you gain 3 life.
  Tithe Altar: {type: Artifact, cost: "{2}", text: "Whenever you sacrifice a permanent, you gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: kept, card: "Sefa, Last to Leave"}
      - {id: spare, card: "Sefa, Last to Leave"}
      - {id: altar, card: Tithe Altar}
  - name: Bob
choices:
  - {ask: legend, about: "Sefa, Last to Leave", pick: kept}
expect:
  status: settled
  stack: [spare]
  passes: [["704.5j"]]
