title: One permanent can be kept for two of its types
note: The Golem is both Bob's artifact and his creature.
source: CR 608.2d
tags: [objects]
cards:
  Great Culling: {type: Sorcery, cost: '{1}', text: 'Each player chooses an artifact and a creature from among the permanents
      they control, then sacrifices the rest.'}
  Tin Golem: {type: Artifact Creature — Golem, cost: '{3}', power: 2, toughness: 2}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Tin Cup: {type: Artifact, cost: '{2}'}
players:
  - name: Ann
    hand:
      - {id: it, card: Great Culling}
  - name: Bob
    battlefield:
      - {id: golem, card: Tin Golem}
      - {id: elk, card: Dale Elk}
      - {id: cup, card: Tin Cup}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [golem]
  - ask: choose
    pick: [golem]
expect:
  objects:
    elk: {zone: graveyard}
    cup: {zone: graveyard}
    golem: {zone: battlefield}
  unread: []
  question: null
