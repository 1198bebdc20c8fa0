title: Keywords about damage do nothing for a source's other effects
note: >-
  Loss of life and counters are not damage (119.3), so lifelink (120.3f), deathtouch (704.5h) and infect (120.3b)
  add nothing.
source: CR 119.3, 120.3f, 704.5h, 120.3b
tags: [damage, near-miss]
cards:
  Bog Hexer:
    type: Creature — Warlock
    cost: "{2}{B}"
    power: 1
    toughness: 1
    text: |-
      Deathtouch, lifelink, infect
      {2}: Target player loses 2 life.
      {2}: Put two charge counters on target creature.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: curser, card: Bog Hexer}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
actions:
  - activate: {player: Ann, object: curser, ability: 1, targets: [Bob]}
  - activate: {player: Ann, object: curser, ability: 2, targets: [ox]}
  - resolve: all
expect:
  status: settled
  refused: []
  players: {Ann: {life: 20}, Bob: {life: 18, counters: {}}}
  objects: {ox: {zone: battlefield, counters: {charge: 2}}}
  passes: []
