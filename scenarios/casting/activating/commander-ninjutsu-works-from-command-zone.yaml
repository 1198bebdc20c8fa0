title: Commander ninjutsu works from the command zone
note: That is what it adds to ninjutsu (702.49d).
source: CR 702.49d
tags: [casting, activating]
variants: [commander]
cards:
  Shade Queen: {type: Legendary Creature — Ninja, cost: "{1}{U}{B}", power: 2, toughness: 2, text: "Commander ninjutsu {U}{B}"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    command:
      - {id: yuri, card: Shade Queen, commander: true}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - attack: {bear: Bob}
  - advance: declare-blockers
  - activate: {player: Ann, object: yuri}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    yuri: {zone: battlefield, attacking: Bob}
  unread: []
