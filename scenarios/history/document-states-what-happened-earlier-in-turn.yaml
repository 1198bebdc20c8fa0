title: A document states what happened earlier in the turn
note: >-
  Two creatures died and Ann attacked, and she has cast one spell, so the Tally is her second.
source: CR 608.2i
tags: [history]
cards:
  Second Bell Monk:
    type: Creature — Monk
    cost: '{1}{W}'
    power: 1
    toughness: 1
    text: Whenever you cast your second spell each turn, put a +1/+1 counter on Second Bell Monk.
  Grave Tally: {type: Sorcery, cost: '{B}', text: You gain 2 life for each creature that died this turn.}
  Dock Raider:
    type: Creature — Pirate
    cost: '{2}{R}'
    power: 2
    toughness: 2
    text: When Dock Raider enters, if you attacked this turn, Dock Raider deals 2 damage to each opponent.
turn:
  number: 3
  step: main2
  history:
    - {event: died, player: Bob, times: 2, object: {type: Creature — Bear}}
    - {event: died, player: Bob, object: {type: Artifact}}
    - {event: attacked, player: Ann}
    - {event: cast, player: Ann}
players:
  - name: Ann
    battlefield: [{id: monk, card: Second Bell Monk}]
    hand: [{id: tally, card: Grave Tally}, {id: raider, card: Dock Raider}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: tally}}
  - {resolve: all}
  - {cast: {player: Ann, object: raider}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 24}, Bob: {life: 18}}
  objects: {monk: {power: 2, toughness: 2}}
  assumed: []
