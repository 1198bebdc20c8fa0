title: Attaching and unattaching each trigger their ability
note: Moving the Equipment unattaches it from one creature and attaches it to another (701.3d, 603.2e).
source: CR 701.3d, 603.2e
tags: [triggers]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Biting Gauntlet:
    type: Artifact — Equipment
    cost: "{2}"
    text: |-
      Whenever this Equipment becomes attached to a creature, you gain 1 life.
      Whenever this Equipment becomes unattached from a permanent, sacrifice that permanent.
      Equip {1}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
      - {id: graft, card: Biting Gauntlet, attachedTo: bear}
  - name: Bob
actions:
  - attach: {object: graft, to: ox}
  - resolve: all
choices:
  - {ask: order, about: Ann, pick: ["graft#1", "graft#2"]}
expect:
  status: settled
  refused: []
  players: {Ann: {life: 21}}
  objects: {bear: {zone: graveyard}, graft: {attachedTo: ox}}
