title: An ability limited to once each turn is refused the second time
note: The restriction (602.5b) resets in the next turn.
source: CR 602.5b
tags: [stack, costs]
cards:
  Basking Skink:
    type: Creature — Lizard
    cost: "{G}"
    power: 1
    toughness: 1
    text: "{G}: This creature gets +2/+2 until end of turn. Activate only once each turn."
players:
  - name: Ann
    battlefield:
      - {id: rootw, card: Basking Skink}
  - name: Bob
actions:
  - activate: {player: Ann, object: rootw}
  - activate: {player: Ann, object: rootw}
  - advance: upkeep
  - pass: Bob
  - activate: {player: Ann, object: rootw}
  - resolve: top
expect:
  status: settled
  refused: [2]
  objects: {rootw: {power: 3, toughness: 3}}
