title: A land card that is every nonbasic land type is a Cave in the graveyard
note: >-
  The ability defines a characteristic, so it works in every zone (604.3), and Cave is a nonbasic land type (205.3i).
  The card is a legal target.
source: CR 604.3, 205.3i
tags: [layers, types-and-colors]
cards:
  Patchwork Reach:
    type: Land
    text: Patchwork Reach is every nonbasic land type.
  Reopen:
    type: Sorcery
    cost: '{G}'
    text: Return target Cave card from your graveyard to the battlefield.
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
  refused: []
  objects: {reach: {zone: battlefield}}
