title: Gaining control of a second legend invokes the legend rule
note: Ann keeps hers, and the stolen one goes to its owner's graveyard (704.5j).
source: CR 704.5j
tags: [state-checks, legends-and-worlds]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: mine, card: Orrin the Steadfast}
  - name: Bob
    battlefield:
      - {id: theirs, card: Orrin the Steadfast}
actions:
  - control: {object: theirs, player: Ann}
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: mine}
expect:
  status: settled
  objects: {mine: {zone: battlefield}, theirs: {zone: graveyard, in: Bob}}
  passes: [["704.5j"]]
