title: Plain ninjutsu does not work from the command zone
note: It works only in the hand (702.49a).
source: CR 702.49a
tags: [casting, activating, near-miss]
variants: [commander]
cards:
  Night Blade: {type: Creature — Ninja, cost: "{3}{U}", power: 3, toughness: 3, text: "Ninjutsu {U}"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    command:
      - {id: ninja, card: Night Blade, commander: true}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - attack: {bear: Bob}
  - advance: declare-blockers
  - activate: {player: Ann, object: ninja}
expect:
  status: settled
  refused: [3]
  unread: []
