title: A ban on counters for artifacts leaves a creature's cost payable
note: >-
  The Leech is no artifact, so the event in its cost can happen and 614.17b does not apply.
source: CR 614.17b
tags: [stack, costs, near-miss]
cards:
  Bog Leech:
    type: Creature — Leech
    cost: '{2}{B}'
    power: 3
    toughness: 3
    text: 'Put a -1/-1 counter on this creature: Each opponent loses 2 life.'
  Plain Decree:
    type: Enchantment
    cost: '{1}{W}'
    text: Counters can't be put on artifacts.
players:
  - name: Ann
    battlefield:
      - {id: leech, card: Bog Leech}
  - name: Bob
    battlefield:
      - Plain Decree
actions:
  - activate: {player: Ann, object: leech}
  - resolve: all
expect:
  refused: []
  players: {Bob: {life: 18}}
  objects: {leech: {counters: {-1/-1: 1}}}
