title: Any number of counters is announced as X
note: The number is chosen on activating (602.2b).
source: CR 602.2b
tags: [casting, activating]
options: {mana: tracked}
cards:
  Slow Cistern: {type: Land, text: "{T}, Remove any number of storage counters from this land: Add {G} for each storage counter removed this way."}
players:
  - name: Ann
    battlefield:
      - {id: store, card: Slow Cistern, counters: {storage: 3}}
    mana: {W: 1}
  - name: Bob
actions:
  - activate: {player: Ann, object: store, x: 2}
expect:
  status: settled
  refused: []
  objects:
    store: {counters: {storage: 1}}
  players:
    Ann: {mana: {W: 1, G: 2}}
  unread: []
