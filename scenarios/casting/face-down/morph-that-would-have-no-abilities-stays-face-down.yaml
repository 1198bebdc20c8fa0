title: A morph that would have no abilities stays face down
note: It would have no morph cost face up (702.37e).
source: CR 702.37e
tags: [casting, face-down, near-miss]
cards:
  Veiled Ox: {type: Creature — Ox, cost: "{4}{G}", power: 4, toughness: 5, text: "Morph {2}{G}\nWhen this creature is turned face up, you gain 2 life."}
  Dull Fog: {type: Enchantment, cost: "{2}{W}", text: Creatures lose all abilities.}
players:
  - name: Ann
    battlefield:
      - {id: morph, card: Veiled Ox, faceDown: true}
      - {id: blank, card: Dull Fog}
  - name: Bob
actions:
  - turnFaceUp: {player: Ann, object: morph}
expect:
  status: settled
  refused: [1]
  objects:
    morph: {faceDown: true}
  unread: []
