title: Double strike deals damage twice
note: It deals damage in both steps (702.4b).
source: CR 702.4b
tags: [combat, damage]
cards:
  Twin Sabre Dancer: {type: Creature — Soldier, cost: "{2}{R}", power: 2, toughness: 2, text: Double strike}
players:
  - name: Ann
    battlefield:
      - {id: twice, card: Twin Sabre Dancer}
  - name: Bob
actions:
  - attack: {twice: Bob}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 16}}
