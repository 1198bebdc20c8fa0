title: The controller may pick the opponent's replacement effect
note: Any applicable effect may be chosen (616.1e).
source: CR 616.1e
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
      - {id: homing, card: Homing Phoenix, counters: {"-1/-1": 2}}
  - name: Bob
    battlefield:
      - {id: reaper, card: Tollgate Reaper}
choices:
  - {ask: replacement, about: homing, pick: reaper}
expect:
  status: settled
  objects: {homing: {zone: exile}}
  passes: [["704.5f"]]
