title: A battle whose protector changes leaves combat
note: The change of control and protector removes it (506.4), so its attacker deals no damage (506.4c).
source: CR 506.4, 506.4c
tags: [combat, damage]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate, protector: Bob}
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - attack: {ox: siege}
  - control: {object: siege, player: Bob}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  objects: {siege: {counters: {defense: 4}, protector: Ann}}
  passes: [["704.5y"]]
