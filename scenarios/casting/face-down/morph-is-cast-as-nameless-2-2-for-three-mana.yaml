title: A morph is cast as a nameless 2/2 for three mana
note: It has no color and no text (702.37a).
source: CR 702.37a
tags: [casting, face-down]
options: {mana: tracked}
cards:
  Veiled Ox: {type: Creature — Ox, cost: "{4}{G}", power: 4, toughness: 5, text: "Morph {2}{G}\nWhen this creature is turned face up, you gain 2 life."}
players:
  - name: Ann
    hand:
      - {id: morph, card: Veiled Ox}
    mana: {C: 3}
  - name: Bob
actions:
  - cast: {player: Ann, object: morph, with: [morph]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    morph: {zone: battlefield, faceDown: true, power: 2, toughness: 2, colors: []}
  players:
    Ann: {mana: {}}
  unread: []
