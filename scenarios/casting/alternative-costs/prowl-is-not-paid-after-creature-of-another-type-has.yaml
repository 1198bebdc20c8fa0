title: Prowl is not paid after a creature of another type has
note: An Ox is no Bear (702.76a).
source: CR 702.76a
tags: [casting, alternative-costs, near-miss]
cards:
  Quiet Theft: {type: Kindred Sorcery — Bear, cost: "{4}{B}", text: "Prowl {B}\nYou gain 3 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: prowl, card: Quiet Theft}
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - attack: {ox: Bob}
  - advance: main2
  - cast: {player: Ann, object: prowl, with: [prowl]}
expect:
  status: settled
  refused: [3]
  unread: []
