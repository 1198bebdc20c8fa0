title: Token creation is doubled
note: The effect replaces the number created (614.16).
source: CR 614.16
tags: [replacement, amounts]
cards:
  Twin Litters:
    type: Enchantment
    cost: "{3}{G}"
    text: >-
      If an effect would create one or more tokens under your control, it creates twice that many of those tokens
      instead.
  Village Muster: {type: Sorcery, cost: "{1}{W}", text: Create two 1/1 white Soldier creature tokens.}
players:
  - name: Ann
    battlefield:
      - {id: twins, card: Twin Litters}
    hand:
      - {id: muster, card: Village Muster}
  - name: Bob
actions:
  - cast: {player: Ann, object: muster}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Ann: {battlefield: 5}}
