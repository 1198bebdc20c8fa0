title: An offering needs the named type
note: A Bear is no Ox (702.48a).
source: CR 702.48a
tags: [casting, alternative-costs, near-miss]
turn: {step: upkeep}
cards:
  Ox Patron: {type: Creature — Spirit, cost: "{4}{G}{G}", power: 5, toughness: 5, text: Ox offering}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: offer, card: Ox Patron}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: offer, with: [offering]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
