title: A creature and a resolved spell haunt, and a countered spell does not
source: CR 702.55
tags: [keywords]
cards:
  Sad Bat: {type: Creature — Bat, cost: '{B}', power: 1, toughness: 1, text: "Haunt\nWhen this creature enters or the creature it haunts dies, you gain 2 life."}
  Last Sigh: {type: Instant, cost: '{W}', text: "You gain 1 life.\nHaunt\nWhen the creature this card haunts dies, you gain 5 life."}
  Hush: {type: Instant, cost: '{U}', text: Counter target spell.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: bat, card: Sad Bat}]
    hand: [{id: one, card: Last Sigh}, {id: two, card: Last Sigh}, {id: hush, card: Hush}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}, {id: hare, card: Dale Hare}, {id: elk, card: Crag Ox}]
actions:
  - {destroy: bat}
  - {resolve: all}
  - {cast: {player: Ann, object: one}}
  - {resolve: all}
  - {cast: {player: Ann, object: two}}
  - {cast: {player: Ann, object: hush, targets: [two]}}
  - {resolve: all}
  - {destroy: elk}
  - {destroy: ox}
  - {resolve: all}
  - {destroy: hare}
  - {resolve: all}
choices:
  - {ask: targets, pick: [ox]}
  - {ask: targets, pick: [hare]}
expect:
  question: null
  unread: []
  refused: []
  objects: {bat: {zone: exile}, one: {zone: exile}, two: {zone: graveyard}}
  players: {Ann: {life: 28}}
