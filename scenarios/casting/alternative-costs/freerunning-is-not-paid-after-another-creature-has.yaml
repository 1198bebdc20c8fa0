title: Freerunning is not paid after another creature has
note: A Bear is no Assassin or commander (702.173a).
source: CR 702.173a
tags: [casting, alternative-costs, near-miss]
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
  - attack: {bear: Bob}
  - advance: main2
  - cast: {player: Ann, object: free, with: [freerunning]}
expect:
  status: settled
  refused: [3]
  unread: []
