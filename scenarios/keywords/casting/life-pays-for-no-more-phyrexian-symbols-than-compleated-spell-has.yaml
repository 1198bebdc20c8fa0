title: Life pays for no more Phyrexian symbols than a compleated spell has
note: "Paid for with mana, it has all its loyalty."
source: CR 702.150a
tags: [keywords]
cards:
  Oiled Sage: {type: Legendary Planeswalker — Sage, cost: '{2}{U/P}', loyalty: 5, text: Compleated}
players:
  - name: Ann
    hand: [{id: sage, card: Oiled Sage}]
  - name: Bob
actions:
  - cast: {player: Ann, object: sage, with: [compleated, compleated]}
  - cast: {player: Ann, object: sage}
  - resolve: all
expect:
  question: null
  unread: []
  refused: [1]
  players: {Ann: {life: 20}}
  objects: {sage: {counters: {loyalty: 5}}}
