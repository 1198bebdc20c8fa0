title: A player who cannot sacrifice discards
note: Only Bob has no creature.
source: CR 608.2c
tags: [values]
cards:
  Tithe of Flesh: {type: Sorcery, cost: '{1}', text: Each player sacrifices a creature of their choice. Each player who can't
      discards a card.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Tin Cup: {type: Artifact, cost: '{2}'}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
    hand:
      - {id: it, card: Tithe of Flesh}
      - {id: cup, card: Tin Cup}
  - name: Bob
    hand:
      - {id: cup2, card: Tin Cup}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    cup: {zone: hand}
    elk: {zone: graveyard}
    cup2: {zone: graveyard}
  unread: []
  question: null
