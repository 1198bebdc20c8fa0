title: Attacker and blocker deal damage at the same time
note: Both deal their damage (510.2) and die in one pass (704.5g).
source: CR 510.2, 704.5g
tags: [combat, damage]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: other, card: Bramble Bruin}
actions:
  - attack: {bear: Bob}
  - block: {other: bear}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  players: {Bob: {life: 20}}
  objects: {bear: {zone: graveyard}, other: {zone: graveyard}}
  passes: [["704.5g"]]
