title: A ninja attacks what the returned creature did
note: No other defender is on offer (702.49c).
source: CR 702.49c
tags: [casting, activating]
cards:
  Night Blade: {type: Creature — Ninja, cost: "{3}{U}", power: 3, toughness: 3, text: "Ninjutsu {U}"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Old Sage: {type: Legendary Planeswalker — Sage, cost: "{2}{U}", text: "+1: You gain 1 life."}
players:
  - name: Ann
    hand:
      - {id: ninja, card: Night Blade}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
    battlefield:
      - {id: walker, card: Old Sage, counters: {loyalty: 5}}
actions:
  - attack: {bear: walker}
  - advance: declare-blockers
  - activate: {player: Ann, object: ninja}
  - resolve: all
  - advance: main2
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: hand}
    ninja: {zone: battlefield, tapped: true}
    walker: {loyalty: 2}
  players:
    Bob: {life: 20}
  unread: []
