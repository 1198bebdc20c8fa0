title: Trample with double strike sends the whole second hit through
note: The blocker died in the first step, so all the damage goes to the player (702.19d).
source: CR 702.19d
tags: [combat, damage]
cards:
  Twin Sabre Dancer: {type: Creature — Soldier, cost: "{2}{R}", power: 2, toughness: 2, text: Double strike}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: twice, card: Twin Sabre Dancer}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
effects:
  - {object: twice, text: gains trample, until: end-of-turn}
actions:
  - attack: {twice: Bob}
  - block: {bear: twice}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 18}}
  objects: {bear: {zone: graveyard}, twice: {damage: 0}}
