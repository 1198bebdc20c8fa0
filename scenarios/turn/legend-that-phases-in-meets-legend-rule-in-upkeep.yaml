title: A legend that phases in meets the legend rule in the upkeep
note: It returns in the untap step (502.1), and 704.5j applies at the first check (502.4).
source: CR 502.1, 704.5j, 502.4
tags: [turn]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: away, card: Orrin the Steadfast, phasedOut: true}
      - {id: home, card: Orrin the Steadfast}
actions:
  - advance: upkeep
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: away}
expect:
  status: settled
  step: upkeep
  objects: {away: {zone: battlefield, phasedOut: false}, home: {zone: graveyard}}
  passes: [["704.5j"]]
