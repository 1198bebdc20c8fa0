title: Removing all counters leaves a planeswalker with no loyalty
note: >-
  Loyalty is its number of loyalty counters (306.5c), so 704.5i applies.
source: CR 306.5c, 704.5i
tags: [rulings]
cards:
  Orla, Last Warden:
    type: Legendary Planeswalker — Orla
    cost: '{3}{W}'
    loyalty: 3
    text: '−3: You get an emblem with "You can''t lose the game."'
  Scouring Wind:
    type: Instant
    cost: '{1}{R}'
    text: Remove all counters from target permanent.
players:
  - name: Ann
    hand:
      - {id: wind, card: Scouring Wind}
  - name: Bob
    battlefield:
      - {id: orla, card: "Orla, Last Warden"}
actions:
  - cast: {player: Ann, object: wind, targets: [orla]}
  - resolve: all
expect:
  objects: {orla: {zone: graveyard}}
  passes: [["704.5i"]]
