title: A watcher that died in an earlier pass misses the next death
note: The Cub dies one pass after the Mourner (704.3), which by then has no ability on the battlefield (603.10a).
source: CR 704.3, 603.10a
tags: [triggers, near-miss]
cards:
  Barrow Mourner:
    type: Creature — Cleric
    cost: "{B}"
    power: 1
    toughness: 1
    text: Whenever another creature dies, you gain 1 life.
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: mourner, card: Barrow Mourner, damage: 1}
      - {id: lord, card: Bruin Matriarch, damage: 2}
      - {id: cub, card: Hedge Cub, damage: 1}
  - name: Bob
expect:
  status: settled
  stack: [mourner]
  passes: [["704.5g"], ["704.5g"]]
