title: A morph turns up when the loss of abilities would not reach its face
note: >-
  The Hush takes abilities from colorless creatures. Face up the Lurker would be green, so it would have its morph cost
  (702.37e).
source: CR 702.37e
tags: [layers, faces-and-phasing, near-miss]
cards:
  Reed Lurker:
    type: Creature — Crocodile
    cost: '{4}{G}'
    power: 5
    toughness: 4
    text: Morph {2}{G}
  Gray Hush:
    type: Enchantment
    cost: '{2}{U}'
    text: Colorless creatures lose all abilities.
players:
  - name: Ann
    battlefield:
      - {id: lurker, card: Reed Lurker, faceDown: true}
  - name: Bob
    battlefield:
      - Gray Hush
actions:
  - turnFaceUp: {player: Ann, object: lurker}
expect:
  refused: []
  objects: {lurker: {faceDown: false, power: 5}}
