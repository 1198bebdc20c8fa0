title: A creature that dies with others sees each of them die
note: Its ability looks back to before the event (603.10a) and triggers once for each other creature.
source: CR 603.10a
tags: [triggers]
cards:
  Barrow Mourner:
    type: Creature — Cleric
    cost: "{B}"
    power: 1
    toughness: 1
    text: Whenever another creature dies, you gain 1 life.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: mourner, card: Barrow Mourner, damage: 1}
      - {id: bear, card: Bramble Bruin, damage: 2}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox, damage: 3}
actions:
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 22}}
  passes: [["704.5g"]]
