title: Mayhem without a cost lets a land be played only if it was discarded this turn
note: "The other has lain there longer."
source: CR 702.187c
tags: [keywords]
cards:
  Wreck Lot: {type: Land, text: "Mayhem"}
  Toss: {type: Instant, cost: '{U}', text: "Discard a card."}
players:
  - name: Ann
    hand: [{id: toss, card: Toss}, {id: lot, card: Wreck Lot}]
    graveyard: [{id: old, card: Wreck Lot}]
  - name: Bob
actions:
  - cast: {player: Ann, object: toss}
  - resolve: all
  - playLand: {player: Ann, object: old}
  - playLand: {player: Ann, object: lot}
expect:
  question: null
  unread: []
  refused: [3]
  objects: {lot: {zone: battlefield}}
