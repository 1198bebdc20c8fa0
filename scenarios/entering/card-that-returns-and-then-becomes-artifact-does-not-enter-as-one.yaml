title: A card that returns and then "becomes" an artifact does not enter as one
note: >-
  With "becomes" the effect starts after the Elk has entered (611.2e), so the Ledger does not trigger.
source: CR 611.2e
tags: [entering, near-miss]
cards:
  Bronze Revival:
    type: Sorcery
    cost: '{3}{B}'
    text: >-
      Return target creature card from your graveyard to the battlefield. It becomes an artifact in addition to its
      other types.
  Smith's Ledger:
    type: Enchantment
    cost: '{1}{W}'
    text: Whenever an artifact you control enters, you gain 2 life.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - Smith's Ledger
    hand:
      - {id: spell, card: Bronze Revival}
    graveyard:
      - {id: elk, card: Dale Elk}
  - name: Bob
actions:
  - cast: {player: Ann, object: spell, targets: [elk]}
  - resolve: all
expect:
  players: {Ann: {life: 20}}
  objects: {elk: {type: Artifact Creature — Elk}}
