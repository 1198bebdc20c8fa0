title: A dying legend still forces the legend rule
note: >-
  Applied in turn, 704.5f would leave one legend and no choice. Found together (704.3), Ann may keep the doomed one
  and lose both (704.5j).
source: CR 704.5f, 704.3, 704.5j
tags: [shortcut]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: doomed, card: Orrin the Steadfast, counters: {"-1/-1": 3}}
      - {id: well, card: Orrin the Steadfast}
  - name: Bob
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: doomed}
expect:
  status: settled
  objects: {doomed: {zone: graveyard}, well: {zone: graveyard}}
  passes: [["704.5f", "704.5j"]]
