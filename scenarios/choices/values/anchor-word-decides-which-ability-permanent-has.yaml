title: An anchor word decides which ability a permanent has
note: Ann chooses Dusk.
source: CR 614.12c
tags: [values]
cards:
  Turning Hour: {type: Enchantment, cost: '{1}', text: 'As this enchantment enters, choose Dawn or Dusk.

      • Dawn — Creatures you control get +1/+0.

      • Dusk — Creatures you control get +0/+2.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
    hand:
      - {id: it, card: Turning Hour}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: mode, pick: Dusk}
expect:
  objects:
    elk: {power: 3, toughness: 5}
  unread: []
  question: null
