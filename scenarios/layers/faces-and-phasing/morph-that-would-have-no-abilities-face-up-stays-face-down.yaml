title: A morph that would have no abilities face up stays face down
note: >-
  Face up, the Aura would take its morph ability away, so there is no morph cost to show and pay (702.37e).
source: CR 702.37e
tags: [layers, faces-and-phasing]
cards:
  Reed Lurker:
    type: Creature — Crocodile
    cost: '{4}{G}'
    power: 5
    toughness: 4
    text: Morph {2}{G}
  Dull Mind:
    type: Enchantment — Aura
    cost: '{U}'
    text: |-
      Enchant creature
      Enchanted creature loses all abilities.
players:
  - name: Ann
    battlefield:
      - {id: lurker, card: Reed Lurker, faceDown: true}
  - name: Bob
    battlefield:
      - {id: aura, card: Dull Mind, attachedTo: lurker}
actions:
  - turnFaceUp: {player: Ann, object: lurker}
expect:
  refused: [1]
  objects: {lurker: {faceDown: true, power: 2}}
