title: A player cannot turn up an opponent's creature or play an opponent's land
note: Each special action is for one's own card (116.2b, 116.2a).
source: CR 116.2b, 116.2a
tags: [priority]
cards:
  Veiled Tusker:
    type: Creature — Beast
    cost: "{4}{G}"
    power: 5
    toughness: 5
    text: |-
      Trample
      Morph {2}{G}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: morph, card: Veiled Tusker, faceDown: true}
    hand:
      - {id: forest, card: Forest}
actions:
  - turnFaceUp: {player: Ann, object: morph}
  - playLand: {player: Ann, object: forest}
expect:
  status: settled
  refused: [1, 2]
  objects: {morph: {faceDown: true}, forest: {zone: hand}}
