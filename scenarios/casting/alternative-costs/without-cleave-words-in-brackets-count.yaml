title: Without cleave the words in brackets count
note: The target must have flying (702.148a).
source: CR 702.148a
tags: [casting, alternative-costs, near-miss]
cards:
  Narrow Doom: {type: Sorcery, cost: "{B}", text: "Cleave {3}{B}\nDestroy target creature [with flying]."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: cleave, card: Narrow Doom}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
actions:
  - cast: {player: Ann, object: cleave, targets: [bear]}
expect:
  status: settled
  refused: [1]
  unread: []
