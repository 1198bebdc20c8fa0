title: A sorcery needs a main phase
note: It is refused in the upkeep and allowed in the second main phase (117.1a, 505.6a).
source: CR 117.1a, 505.6a
tags: [priority]
cards:
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
players:
  - name: Ann
    hand:
      - {id: study, card: Evening Study}
  - name: Bob
turn: {step: upkeep}
actions:
  - cast: {player: Ann, object: study}
  - advance: main2
  - cast: {player: Ann, object: study}
expect:
  status: settled
  refused: [1]
  stack: [study]
