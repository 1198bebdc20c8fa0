title: A promised gift is given as the spell resolves
note: Bob draws, and the spell does more (702.174a, 702.174e).
source: CR 702.174a, 702.174e
tags: [casting, additional-costs]
cards:
  Kind Word: {type: Sorcery, cost: "{W}", text: "Gift a card\nYou gain 2 life. If the gift was promised, you gain 3 life."}
players:
  - name: Ann
    hand:
      - {id: gift, card: Kind Word}
  - name: Bob
actions:
  - cast: {player: Ann, object: gift, with: [gift]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 25}
    Bob: {hand: 1}
  unread: []
