title: An attacker that stops being a creature leaves combat
note: Rule 506.4 removes it.
source: CR 506.4
tags: [combat, damage]
cards:
  Tin Porter: {type: Artifact Creature — Golem, cost: "{2}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: golem, card: Tin Porter}
  - name: Bob
actions:
  - attack: {golem: Bob}
  - effect: {object: golem, text: becomes an enchantment, until: end-of-turn}
expect:
  status: settled
  refused: []
  objects: {golem: {attacking: null}}
