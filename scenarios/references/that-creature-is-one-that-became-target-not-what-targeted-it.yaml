title: '"That creature" is the one that became a target, not what targeted it'
note: >-
  The Bear is the creature in the trigger event (603.2), so it gets the counters and the Archer, whose ability targeted
  it, does not (608.2c).
source: CR 603.2, 608.2c
tags: [references]
cards:
  Thick Hide:
    type: Enchantment
    cost: '{2}{G}'
    text: >-
      Whenever a creature you control becomes the target of a spell or ability, put two +1/+1 counters on that
      creature.
  Hedge Archer:
    type: Creature — Elf Archer
    cost: '{1}{R}'
    power: 1
    toughness: 1
    text: '{T}: This creature deals 1 damage to target creature.'
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    battlefield:
      - {id: archer, card: Hedge Archer}
  - name: Bob
    battlefield:
      - Thick Hide
      - {id: bear, card: Crag Bear}
actions:
  - activate: {player: Ann, object: archer, targets: [bear]}
  - resolve: all
expect:
  objects: {bear: {counters: {+1/+1: 2}, damage: 1}, archer: {counters: {}}}
