title: An unblocked attacker taps and deals its damage
note: It taps as it is declared (508.1f) and damages the player it attacks (510.1b).
source: CR 508.1f, 510.1b
tags: [combat, attacking]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
  - name: Cat
actions:
  - attack: {ox: Bob, bear: Cat}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  players: {Bob: {life: 17}, Cat: {life: 18}}
  objects: {ox: {tapped: true}, bear: {tapped: true}}
