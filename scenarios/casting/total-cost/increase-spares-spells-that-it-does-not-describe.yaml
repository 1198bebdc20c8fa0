title: An increase spares the spells that it does not describe
note: A creature spell costs what it did (601.2f).
source: CR 601.2f
tags: [casting, total-cost, near-miss]
options: {mana: tracked}
cards:
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
  Toll Keeper: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: "Noncreature spells cost {1} more to cast."}
players:
  - name: Ann
    hand:
      - {id: imp, card: Cinder Imp}
    mana: {R: 2}
  - name: Bob
    battlefield:
      - {id: tax, card: Toll Keeper}
actions:
  - cast: {player: Ann, object: imp}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {R: 1}}
  unread: []
