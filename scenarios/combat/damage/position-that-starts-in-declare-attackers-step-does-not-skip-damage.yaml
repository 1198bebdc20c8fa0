title: A position that starts in the declare attackers step does not skip damage
note: A creature is attacking, so 508.8 skips nothing.
source: CR 508.8
tags: [combat, damage]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, attacking: Bob, tapped: true}
  - name: Bob
turn: {step: declare-attackers}
actions:
  - advance: end-of-combat
expect:
  status: settled
  players: {Bob: {life: 17}}
