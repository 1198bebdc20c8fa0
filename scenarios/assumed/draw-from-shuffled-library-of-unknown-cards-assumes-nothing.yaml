title: A draw from a shuffled library of unknown cards assumes nothing
note: >-
  However the shuffle falls (701.24a), Ann draws an unknown card.
source: CR 701.24a
tags: [assumed, near-miss]
cards:
  Stir the Pot:
    type: Sorcery
    cost: '{U}'
    text: Shuffle your library, then draw a card.
players:
  - name: Ann
    hand:
      - {id: spell, card: Stir the Pot}
    library: 12
  - name: Bob
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
expect:
  assumed: []
  players: {Ann: {hand: 1, library: 11}}
