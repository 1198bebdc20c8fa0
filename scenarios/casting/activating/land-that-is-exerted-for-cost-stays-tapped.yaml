title: A land that is exerted for a cost stays tapped
note: It misses the next untap step (701.43a).
source: CR 701.43a
tags: [casting, activating]
cards:
  Dry Oasis: {type: Land, text: "{T}, Exert this land: You gain 2 life."}
players:
  - name: Ann
    battlefield:
      - {id: exert, card: Dry Oasis}
  - name: Bob
actions:
  - activate: {player: Ann, object: exert}
  - resolve: all
  - advance: {turn: 3, step: upkeep}
expect:
  status: settled
  refused: []
  objects:
    exert: {tapped: true}
  unread: []
