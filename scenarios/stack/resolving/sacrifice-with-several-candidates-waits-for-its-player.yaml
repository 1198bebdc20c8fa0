title: A sacrifice with several candidates waits for its player
note: The player who sacrifices makes the choice (701.21a, 608.2d).
source: CR 701.21a, 608.2d
tags: [stack, resolving]
cards:
  Lean Winter: {type: Sorcery, cost: "{1}{B}", text: Each player sacrifices a creature of their choice.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: edict, card: Lean Winter}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
actions:
  - cast: {player: Ann, object: edict}
  - resolve: top
expect:
  status: waiting
  question: {ask: sacrifice, about: Bob, player: Bob}
  refused: []
