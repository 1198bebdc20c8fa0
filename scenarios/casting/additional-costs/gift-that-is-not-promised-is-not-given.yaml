title: A gift that is not promised is not given
note: The promise is optional (702.174a).
source: CR 702.174a
tags: [casting, additional-costs, near-miss]
cards:
  Kind Word: {type: Sorcery, cost: "{W}", text: "Gift a card\nYou gain 2 life. If the gift was promised, you gain 3 life."}
players:
  - name: Ann
    hand:
      - {id: gift, card: Kind Word}
  - name: Bob
actions:
  - cast: {player: Ann, object: gift}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 22}
    Bob: {hand: 0}
  unread: []
