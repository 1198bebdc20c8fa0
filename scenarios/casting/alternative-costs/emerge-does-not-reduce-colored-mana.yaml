title: Emerge does not reduce colored mana
note: The reduction is generic (702.119a).
source: CR 702.119a
tags: [casting, alternative-costs, near-miss]
options: {mana: tracked}
cards:
  Deep Spawn: {type: Creature — Horror, cost: "{7}", power: 5, toughness: 5, text: "Emerge {5}{U}"}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: emerge, card: Deep Spawn}
    battlefield:
      - {id: ox, card: Hill Ox}
    mana: {G: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: emerge, with: [emerge]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    ox: {zone: battlefield}
  unread: []
