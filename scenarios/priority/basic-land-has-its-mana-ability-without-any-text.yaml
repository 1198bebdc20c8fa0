title: A basic land has its mana ability without any text
note: The land type gives the ability (305.6), and a tapped land cannot pay again.
source: CR 305.6
tags: [priority]
players:
  - name: Ann
    battlefield:
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - activate: {player: Ann, object: forest}
  - activate: {player: Ann, object: forest}
expect:
  status: settled
  refused: [2]
  objects: {forest: {tapped: true}}
  stack: []
