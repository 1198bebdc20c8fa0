title: An ability with a condition is refused until it holds
note: The restriction (602.5) is checked on activation.
source: CR 602.5
tags: [stack, costs]
cards:
  Last Reserve Flask:
    type: Artifact
    cost: "{1}"
    text: "{1}: You gain 4 life. Activate only if you have 5 or less life."
players:
  - name: Ann
    life: 6
    battlefield:
      - {id: last, card: Last Reserve Flask}
  - name: Bob
actions:
  - activate: {player: Ann, object: last}
  - life: {player: Ann, change: -1}
  - activate: {player: Ann, object: last}
  - resolve: top
expect:
  status: settled
  refused: [1]
  players: {Ann: {life: 9}}
