title: Waterbend cannot tap a land
note: Only artifacts and creatures help (701.67a).
source: CR 701.67a
tags: [casting, activating, near-miss]
options: {mana: tracked}
cards:
  Tide Pupil: {type: Creature — Monk, cost: "{U}", power: 1, toughness: 1, text: "Waterbend {2}: You gain 2 life."}
players:
  - name: Ann
    battlefield:
      - {id: bend, card: Tide Pupil}
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - activate: {player: Ann, object: bend}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
