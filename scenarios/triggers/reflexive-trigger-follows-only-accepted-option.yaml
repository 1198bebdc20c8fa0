title: A reflexive trigger follows only an accepted option
note: "\"When you do\" triggers during the resolution (603.12) and then goes on the stack with its own target."
source: CR 603.12
tags: [triggers]
cards:
  Dull Idol: {type: Artifact, cost: "{1}"}
  Pot Flinger:
    type: Creature — Goblin
    cost: "{2}{R}"
    power: 2
    toughness: 2
    text: >-
      When this creature enters, you may sacrifice an artifact. When you do, this creature deals 3 damage to any
      target.
players:
  - name: Ann
    battlefield:
      - {id: idol, card: Dull Idol}
    hand:
      - {id: flinger, card: Pot Flinger}
  - name: Bob
actions:
  - move: {object: flinger, to: battlefield}
  - resolve: all
choices:
  - {ask: may, about: flinger, pick: true}
  - {ask: targets, about: flinger, pick: [Bob]}
expect:
  status: settled
  players: {Bob: {life: 17}}
  objects: {idol: {zone: graveyard}}
