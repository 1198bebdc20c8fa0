title: An attacker becomes blocked with no blocker
source: CR 509.1h
tags: [combat]
cards:
  Snare Vine: {type: Instant, cost: '{G}', text: Target unblocked attacking creature becomes blocked.}
  Proud Boar: {type: Creature — Boar, power: 3, toughness: 3, text: 'Whenever this creature becomes blocked, you gain 1 life.'}
players:
  - name: Ann
    battlefield: [{id: boar, card: Proud Boar}]
  - name: Bob
    hand: [{id: vine, card: Snare Vine}]
actions:
  - {attack: {boar: Bob}}
  - {block: {}}
  - {pass: Ann}
  - {cast: {player: Bob, object: vine, targets: [boar]}}
  - {resolve: all}
  - {advance: main2}
expect:
  question: null
  unread: []
  refused: []
  players: {Ann: {life: 21}, Bob: {life: 20}}
