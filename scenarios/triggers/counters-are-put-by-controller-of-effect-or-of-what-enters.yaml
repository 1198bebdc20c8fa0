title: Counters are put by the controller of the effect or of what enters
note: >-
  Ann puts one on Bob's Bear, and her Ghoul enters with some. Bob's counter on her Keeper is not hers.
source: CR 122.6, 122.6a
tags: [triggers]
cards:
  Tally Keeper:
    type: Creature — Elf
    cost: '{1}{G}'
    power: 1
    toughness: 1
    text: Whenever you put one or more +1/+1 counters on a creature, you gain 1 life.
  Small Boon: {type: Instant, cost: '{G}', text: Put a +1/+1 counter on target creature.}
  Wake Ghoul:
    type: Creature — Zombie
    cost: '{2}{B}'
    power: 2
    toughness: 2
    text: Wake Ghoul enters with two +1/+1 counters on it if a creature died this turn.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
turn: {history: [{event: died, player: Bob}]}
players:
  - name: Ann
    battlefield: [{id: keeper, card: Tally Keeper}]
    hand: [{id: boon, card: Small Boon}, {id: ghoul, card: Wake Ghoul}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: boon2, card: Small Boon}]
actions:
  - {cast: {player: Ann, object: boon, targets: [bear]}}
  - {resolve: all}
  - {cast: {player: Ann, object: ghoul}}
  - {resolve: all}
  - {pass: Ann}
  - {cast: {player: Bob, object: boon2, targets: [keeper]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 22}}
