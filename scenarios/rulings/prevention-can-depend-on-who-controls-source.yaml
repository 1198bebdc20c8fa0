title: Prevention can depend on who controls the source
note: >-
  The damage from Bob's Ox is prevented (615.1), and that from Ann's own Toad is not.
source: CR 615.1
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Fen Toad:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 1
    toughness: 1
  Home Guard Charm:
    type: Enchantment
    cost: '{1}{B}'
    text: Prevent all damage that would be dealt to you by sources you don't control.
players:
  - name: Ann
    battlefield:
      - {id: charm, card: Home Guard Charm}
      - {id: toad, card: Fen Toad}
  - name: Bob
    battlefield:
      - {id: ox, card: Moor Ox}
actions:
  - damage: {source: ox, to: Ann, amount: 3}
  - damage: {source: toad, to: Ann, amount: 1}
expect:
  players: {Ann: {life: 19}}
