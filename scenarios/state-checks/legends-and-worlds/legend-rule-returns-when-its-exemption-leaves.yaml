title: The legend rule returns when its exemption leaves
note: With the artifact gone, the next check applies 704.5j.
source: CR 704.5j
tags: [state-checks, legends-and-worlds]
cards:
  Hall of Echoed Names:
    type: Artifact
    cost: "{4}"
    text: "The \"legend rule\" doesn't apply to permanents you control."
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: hall, card: Hall of Echoed Names}
      - {id: older, card: Orrin the Steadfast}
      - {id: newer, card: Orrin the Steadfast}
  - name: Bob
actions:
  - destroy: hall
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: newer}
expect:
  status: settled
  objects: {older: {zone: graveyard}, newer: {zone: battlefield}}
  passes: [["704.5j"]]
