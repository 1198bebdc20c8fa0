title: A random discard asks nobody
note: The cards are picked at random (701.9b).
source: CR 701.9b
tags: [stack, resolving]
cards:
  Loose Threads: {type: Sorcery, cost: "{B}{B}", text: Target player discards two cards at random.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: hymn, card: Loose Threads}
  - name: Bob
    hand:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
      - {id: cub, card: Hedge Cub}
actions:
  - cast: {player: Ann, object: hymn, targets: [Bob]}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Bob: {hand: 1, graveyard: 2}}
