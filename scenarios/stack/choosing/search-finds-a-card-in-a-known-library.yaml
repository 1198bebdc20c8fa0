title: A search finds a card in a library that is fully stated
note: >-
  Only the Crab fits what is searched for (701.23a).
source: CR 701.23a
tags: [stack, choosing]
cards:
  Odd Tide: {type: Sorcery, text: "Search your library for a Crab card, put it onto the battlefield tapped, then shuffle."}
  Shore Crab: {type: Creature — Crab, power: 1, toughness: 3}
players:
  - name: Ann
    hand: [{id: spell, card: Odd Tide}]
    library: [Island, {id: crab, card: Shore Crab}]
  - name: Bob
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
choices:
  - {ask: choose, pick: [crab]}
expect:
  objects: {crab: {zone: battlefield, tapped: true}}
  players: {Ann: {library: 1}}
