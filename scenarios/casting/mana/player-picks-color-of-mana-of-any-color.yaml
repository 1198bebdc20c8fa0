title: The player picks the color of mana of any color
note: It is chosen as the ability resolves (106.3, 605.3b).
source: CR 106.3, 605.3b
tags: [casting, mana]
options: {mana: tracked}
cards:
  Plain Prism: {type: Artifact, cost: "{2}", text: "{T}: Add one mana of any color."}
players:
  - name: Ann
    battlefield:
      - {id: prism, card: Plain Prism}
  - name: Bob
actions:
  - activate: {player: Ann, object: prism}
choices:
  - {ask: color, pick: U}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {U: 1}}
  unread: []
