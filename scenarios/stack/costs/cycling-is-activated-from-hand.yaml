title: Cycling is activated from the hand
note: Discarding the card is the cost (702.29a); on the battlefield the ability cannot be used.
source: CR 702.29a
tags: [stack, costs]
cards:
  Dune Wanderer: {type: Creature — Beast, cost: "{4}{R}", power: 4, toughness: 4, text: "Cycling {2}"}
players:
  - name: Ann
    battlefield:
      - {id: played, card: Dune Wanderer}
    hand:
      - {id: held, card: Dune Wanderer}
  - name: Bob
actions:
  - activate: {player: Ann, object: played}
  - activate: {player: Ann, object: held}
  - resolve: top
expect:
  status: settled
  refused: [1]
  players: {Ann: {hand: 1, library: 39}}
  objects: {held: {zone: graveyard}, played: {zone: battlefield}}
