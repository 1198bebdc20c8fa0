title: Turning a morph face up costs its morph cost and triggers
note: It is a special action (702.37e).
source: CR 702.37e
tags: [casting, face-down]
options: {mana: tracked}
cards:
  Veiled Ox: {type: Creature — Ox, cost: "{4}{G}", power: 4, toughness: 5, text: "Morph {2}{G}\nWhen this creature is turned face up, you gain 2 life."}
players:
  - name: Ann
    battlefield:
      - {id: morph, card: Veiled Ox, faceDown: true}
    mana: {G: 3}
  - name: Bob
actions:
  - turnFaceUp: {player: Ann, object: morph}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    morph: {faceDown: false, power: 4, toughness: 5}
  players:
    Ann: {life: 22, mana: {}}
  unread: []
