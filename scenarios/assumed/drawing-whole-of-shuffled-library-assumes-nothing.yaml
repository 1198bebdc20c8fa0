title: Drawing the whole of a shuffled library assumes nothing
note: >-
  Ann draws all three cards, so their order (701.24a) does not matter.
source: CR 701.24a
tags: [assumed, near-miss]
cards:
  Stir the Pot:
    type: Sorcery
    cost: '{U}'
    text: Shuffle your library, then draw three cards.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Pond Newt:
    type: Creature — Salamander
    cost: '{U}'
    power: 1
    toughness: 1
players:
  - name: Ann
    hand:
      - {id: spell, card: Stir the Pot}
    library:
      - Dale Elk
      - Forest
      - Pond Newt
  - name: Bob
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
expect:
  assumed: []
  players: {Ann: {hand: 3, library: 0}}
