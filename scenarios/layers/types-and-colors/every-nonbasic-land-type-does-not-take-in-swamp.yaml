title: Every nonbasic land type does not take in Swamp
note: >-
  Swamp is a basic land type (205.3i), so the card is not a legal target.
source: CR 205.3i
tags: [layers, types-and-colors, near-miss]
cards:
  Patchwork Reach:
    type: Land
    text: Patchwork Reach is every nonbasic land type.
  Reopen:
    type: Sorcery
    cost: '{G}'
    text: Return target Swamp card from your graveyard to the battlefield.
players:
  - name: Ann
    hand:
      - {id: spell, card: Reopen}
    graveyard:
      - {id: reach, card: Patchwork Reach}
  - name: Bob
actions:
  - cast: {player: Ann, object: spell, targets: [reach]}
  - resolve: all
expect:
  refused: [1]
  objects: {reach: {zone: graveyard}}
