title: Freerunning is paid after an Assassin has hit a player
note: It dealt combat damage (702.173a).
source: CR 702.173a
tags: [casting, alternative-costs]
cards:
  Roof Leap: {type: Sorcery, cost: "{3}{B}", text: "Freerunning {B}\nYou gain 3 life."}
  Quiet Killer: {type: Creature — Assassin, cost: "{B}", power: 1, toughness: 1}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: free, card: Roof Leap}
    battlefield:
      - {id: killer, card: Quiet Killer}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - attack: {killer: Bob}
  - advance: main2
  - cast: {player: Ann, object: free, with: [freerunning]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23}
  unread: []
