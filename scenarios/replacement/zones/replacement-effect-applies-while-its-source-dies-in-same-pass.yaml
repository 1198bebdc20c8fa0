title: A replacement effect applies while its source dies in the same pass
note: The source is there when the one event is replaced (704.3, 614.4).
source: CR 704.3, 614.4
tags: [replacement, zones]
cards:
  Tollgate Reaper:
    type: Creature — Spirit
    cost: "{2}{B}"
    power: 2
    toughness: 2
    text: If a creature an opponent controls would die, exile it instead.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: reaper, card: Tollgate Reaper, damage: 2}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox, damage: 3}
expect:
  status: settled
  objects: {reaper: {zone: graveyard}, ox: {zone: exile}}
  passes: [["704.5g"]]
