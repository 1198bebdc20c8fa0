title: A cost of a counter can't be paid where counters are forbidden
note: >-
  The counter can't be put on the Leech, so Ann can't choose to pay a cost that includes it (614.17b).
source: CR 614.17b
tags: [stack, costs]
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
    text: Counters can't be put on creatures.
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
  refused: [1]
  players: {Bob: {life: 20}}
