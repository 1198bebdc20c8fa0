title: A bonus from a departed player's resolved spell lasts
note: Only effects that give Bob control end when he leaves (800.4a).
source: CR 800.4a
tags: [leaving, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Sap Surge: {type: Instant, cost: "{G}", text: Target creature gets +3/+3 until end of turn.}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    hand:
      - {id: grow, card: Sap Surge}
  - name: Cat
actions:
  - pass: Ann
  - cast: {player: Bob, object: grow, targets: [bear]}
  - resolve: top
  - concede: Bob
expect:
  status: settled
  refused: []
  objects: {bear: {power: 5, toughness: 5}, grow: {zone: gone}}
