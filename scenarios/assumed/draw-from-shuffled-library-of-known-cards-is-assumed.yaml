title: A draw from a shuffled library of known cards is assumed
note: >-
  After the shuffle any of the three cards could be on top (701.24a), so the verdict shows one outcome and says so.
source: CR 701.24a
tags: [assumed]
cards:
  Stir the Pot:
    type: Sorcery
    cost: '{U}'
    text: Shuffle your library, then draw a card.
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
  assumed: [Ann]
  players: {Ann: {hand: 1, library: 2}}
