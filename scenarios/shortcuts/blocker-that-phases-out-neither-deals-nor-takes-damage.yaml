title: A blocker that phases out neither deals nor takes damage
note: It is out of combat (702.26b), and the attacker stays blocked (509.1h).
source: CR 702.26b, 509.1h
tags: [shortcut]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
actions:
  - attack: {bear: Bob}
  - block: {ox: bear}
  - phaseOut: ox
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 20}}
  objects: {bear: {zone: battlefield, damage: 0}, ox: {damage: 0}}
