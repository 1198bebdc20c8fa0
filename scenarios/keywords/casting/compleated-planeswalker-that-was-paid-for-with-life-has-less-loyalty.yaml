title: A compleated planeswalker that was paid for with life has less loyalty
note: "It has two fewer for the one symbol."
source: CR 702.150a
tags: [keywords]
cards:
  Oiled Sage: {type: Legendary Planeswalker — Sage, cost: '{2}{U/P}', loyalty: 5, text: Compleated}
players:
  - name: Ann
    hand: [{id: sage, card: Oiled Sage}]
  - name: Bob
actions:
  - cast: {player: Ann, object: sage, with: [compleated]}
  - resolve: all
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 18}}
  objects: {sage: {counters: {loyalty: 3}}}
