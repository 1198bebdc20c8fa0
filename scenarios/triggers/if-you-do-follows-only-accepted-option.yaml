title: "\"If you do\" follows only an accepted option"
note: Ann accepts and Bob declines (603.5, 118.12).
source: CR 603.5, 118.12
tags: [triggers]
cards:
  Grave Trader:
    type: Creature — Human
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: Whenever an artifact enters, you may sacrifice this creature. If you do, you gain 5 life.
  Dull Idol: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    battlefield:
      - {id: anns, card: Grave Trader}
    hand:
      - {id: idol, card: Dull Idol}
  - name: Bob
    battlefield:
      - {id: bobs, card: Grave Trader}
actions:
  - move: {object: idol, to: battlefield}
  - resolve: all
choices:
  - {ask: may, about: anns, pick: true}
  - {ask: may, about: bobs, pick: false}
expect:
  status: settled
  players: {Ann: {life: 25}, Bob: {life: 20}}
  objects: {anns: {zone: graveyard}, bobs: {zone: battlefield}}
