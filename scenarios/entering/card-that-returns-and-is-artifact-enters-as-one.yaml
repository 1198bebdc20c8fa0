title: A card that returns and "is" an artifact enters as one
note: >-
  The effect applies as the Elk enters (611.2e), so the Ledger sees an artifact enter.
source: CR 611.2e
tags: [entering]
cards:
  Bronze Revival:
    type: Sorcery
    cost: '{3}{B}'
    text: >-
      Return target creature card from your graveyard to the battlefield. It's an artifact in addition to its other
      types.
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
  players: {Ann: {life: 22}}
  objects: {elk: {type: Artifact Creature — Elk}}
