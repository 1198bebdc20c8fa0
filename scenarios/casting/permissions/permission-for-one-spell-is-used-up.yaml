title: A permission for one spell is used up
note: The effect allowed a single cast (601.3).
source: CR 601.3
tags: [casting, permissions]
cards:
  Grave Caller: {type: Creature — Minion, cost: "{2}{B}", power: 3, toughness: 2, text: "{1}: You may cast a creature spell from your graveyard this turn."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: chain, card: Grave Caller}
    graveyard:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - activate: {player: Ann, object: chain}
  - resolve: all
  - cast: {player: Ann, object: bear}
  - resolve: all
  - cast: {player: Ann, object: ox}
expect:
  status: settled
  refused: [5]
  objects:
    bear: {zone: battlefield}
  unread: []
