title: Teamwork is refused with too little power
note: Two is less than three (702.194a).
source: CR 702.194a
tags: [casting, additional-costs, near-miss]
cards:
  Joint Effort: {type: Sorcery, cost: "{W}", text: "Teamwork 3\nYou gain 2 life. If this spell was cast using teamwork, draw a card."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: team, card: Joint Effort}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: team, with: [teamwork]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
