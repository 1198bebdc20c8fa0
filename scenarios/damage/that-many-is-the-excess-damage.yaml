title: After "if excess damage was dealt", that many is the excess
note: Five damage to toughness 3 is 2 in excess.
source: CR 120.4a
tags: [damage]
cards:
  Overdo: {type: Instant, cost: '{R}', text: "Overdo deals 5 damage to target creature. If excess damage was dealt to that creature this way, you gain that much life."}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    hand: [{id: it, card: Overdo}]
  - name: Bob
    battlefield: [{id: elk, card: Dale Elk}]
actions:
  - cast: {player: Ann, object: it, targets: [elk]}
  - {resolve: all}
expect:
  players:
    Ann: {life: 22}
  unread: []
  question: null
