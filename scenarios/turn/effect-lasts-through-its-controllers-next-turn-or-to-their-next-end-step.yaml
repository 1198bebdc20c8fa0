title: An effect lasts through its controller's next turn or to their next end step
note: >-
  Both are cast in Bob's turn 4. Bob's end step ends neither. The Bear attacks with both in turn 5, and has neither in
  turn 6.
source: CR 611.2a
tags: [turn]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Lasting Vigor: {type: Instant, cost: '{G}', text: Target creature gets +1/+1 until the end of your next turn.}
  Passing Verve: {type: Instant, cost: '{G}', text: Target creature gets +2/+2 until your next end step.}
turn: {number: 4, active: Bob, priority: Ann}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: vigor, card: Lasting Vigor}, {id: verve, card: Passing Verve}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: vigor, targets: [bear]}}
  - {cast: {player: Ann, object: verve, targets: [bear]}}
  - {resolve: all}
  - {advance: {turn: 5, step: main1}}
  - {attack: {bear: Bob}}
  - {advance: {turn: 6, step: upkeep}}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 15}}
  objects: {bear: {power: 2, toughness: 2}}
