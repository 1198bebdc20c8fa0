title: Milling more cards than there are does not lose
note: As many as possible are milled (701.17b), and that is not a draw for 704.5b.
source: CR 701.17b, 704.5b
tags: [stack, resolving, near-miss]
cards:
  Grind the Shelves: {type: Sorcery, cost: "{1}{U}", text: Target player mills five cards.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: mill, card: Grind the Shelves}
  - name: Bob
    library:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
actions:
  - cast: {player: Ann, object: mill, targets: [Bob]}
  - resolve: top
expect:
  status: settled
  result: ongoing
  refused: []
  players: {Bob: {library: 0}}
  objects: {bear: {zone: graveyard}, ox: {zone: graveyard}}
  passes: []
