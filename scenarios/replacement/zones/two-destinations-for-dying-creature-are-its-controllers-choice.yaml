title: Two destinations for a dying creature are its controller's choice
note: Ann picks her creature's own effect (616.1), after which Bob's no longer applies (616.1f).
source: CR 616.1, 616.1f
tags: [replacement, zones]
cards:
  Homing Phoenix:
    type: Creature — Phoenix
    cost: "{2}{R}"
    power: 2
    toughness: 2
    text: If this creature would die, return it to its owner's hand instead.
  Tollgate Reaper:
    type: Creature — Spirit
    cost: "{2}{B}"
    power: 2
    toughness: 2
    text: If a creature an opponent controls would die, exile it instead.
players:
  - name: Ann
    battlefield:
      - {id: homing, card: Homing Phoenix, damage: 2}
  - name: Bob
    battlefield:
      - {id: reaper, card: Tollgate Reaper}
choices:
  - {ask: replacement, about: homing, pick: homing}
expect:
  status: settled
  objects: {homing: {zone: hand}}
  passes: [["704.5g"]]
