title: One source that damages several creatures triggers once
note: >-
  One spell deals damage to three creatures at once, which is one occurrence (603.2c).
source: CR 603.2c
tags: [triggers, near-miss]
cards:
  War Tally:
    type: Enchantment
    cost: '{1}{B}'
    text: Whenever a source you control deals damage to one or more creatures, each opponent loses 2 life.
  Grit Storm:
    type: Sorcery
    cost: '{1}{R}'
    text: Grit Storm deals 1 damage to each creature.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - War Tally
    hand:
      - {id: storm, card: Grit Storm}
  - name: Bob
    battlefield:
      - 3 Dale Elk
actions:
  - cast: {player: Ann, object: storm}
  - resolve: all
expect:
  players: {Bob: {life: 18}}
