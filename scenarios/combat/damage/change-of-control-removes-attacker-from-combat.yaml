title: A change of control removes an attacker from combat
note: Rule 506.4 takes it out, so it deals no damage.
source: CR 506.4
tags: [combat, damage]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
  - name: Cat
actions:
  - attack: {ox: Bob}
  - control: {object: ox, player: Cat}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 20}}
  objects: {ox: {attacking: null}}
