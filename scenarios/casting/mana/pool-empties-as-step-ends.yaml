title: A pool empties as the step ends
note: Unspent mana is lost (106.4).
source: CR 106.4
tags: [casting, mana]
options: {mana: tracked}
players:
  - name: Ann
    mana: {G: 2}
  - name: Bob
actions:
  - advance: begin-combat
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {}}
  unread: []
