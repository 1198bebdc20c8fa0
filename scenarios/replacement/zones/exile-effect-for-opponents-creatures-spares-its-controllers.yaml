title: An exile effect for opponents' creatures spares its controller's
note: The replacement applies only to what it names (614.1a).
source: CR 614.1a
tags: [replacement, zones]
cards:
  Tollgate Reaper:
    type: Creature — Spirit
    cost: "{2}{B}"
    power: 2
    toughness: 2
    text: If a creature an opponent controls would die, exile it instead.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: reaper, card: Tollgate Reaper}
      - {id: bear, card: Bramble Bruin, damage: 2}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox, damage: 3}
expect:
  status: settled
  objects: {bear: {zone: graveyard}, ox: {zone: exile}}
  passes: [["704.5g"]]
