title: Cleave removes the words in brackets
note: So any creature can be the target (702.148a).
source: CR 702.148a
tags: [casting, alternative-costs]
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
  - cast: {player: Ann, object: cleave, with: [cleave], targets: [bear]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: graveyard}
  unread: []
