title: A battle gets its protector once the attack is over
note: The attacker leaves combat (511.3), and 704.5x applies in the main phase.
source: CR 511.3, 704.5x
tags: [state-checks, battles]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate, protector: Bob}
      - {id: cub, card: Hedge Cub}
  - name: Bob
  - name: Cat
actions:
  - attack: {cub: siege}
  - concede: Bob
  - advance: main2
expect:
  status: settled
  refused: []
  objects: {siege: {zone: battlefield, protector: Cat}}
  passes: [["704.5x"]]
