title: An ability for the end of combat step waits for that step
note: >-
  It is refused in the main phase (602.5), and allowed once the step has begun.
source: CR 602.5
tags: [rulings]
cards:
  Dusk Sling:
    type: Artifact
    cost: '{1}'
    text: '{T}: You gain 1 life. Activate only during the end of combat step.'
players:
  - name: Ann
    battlefield:
      - {id: sling, card: Dusk Sling}
  - name: Bob
actions:
  - activate: {player: Ann, object: sling}
  - advance: end-of-combat
  - activate: {player: Ann, object: sling}
  - resolve: all
expect:
  refused: [1]
  players: {Ann: {life: 21}}
