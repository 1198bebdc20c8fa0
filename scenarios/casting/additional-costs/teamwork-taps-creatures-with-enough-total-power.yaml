title: Teamwork taps creatures with enough total power
note: The spell is then cast using teamwork (702.194a).
source: CR 702.194a
tags: [casting, additional-costs]
cards:
  Joint Effort: {type: Sorcery, cost: "{W}", text: "Teamwork 3\nYou gain 2 life. If this spell was cast using teamwork, draw a card."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: team, card: Joint Effort}
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: imp, card: Cinder Imp}
  - name: Bob
actions:
  - cast: {player: Ann, object: team, with: [teamwork]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {tapped: true}
    imp: {tapped: true}
  players:
    Ann: {hand: 1}
  unread: []
