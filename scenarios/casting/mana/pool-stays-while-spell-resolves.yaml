title: A pool stays while a spell resolves
note: The phase has not ended (106.4).
source: CR 106.4
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Red Rite: {type: Instant, cost: "{R}", text: "Add {R}{R}{R}."}
players:
  - name: Ann
    hand:
      - {id: rit, card: Red Rite}
    mana: {R: 1, G: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: rit}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {R: 3, G: 1}}
  unread: []
