title: An opponent pays tribute or the ability triggers
note: >-
  Bob pays for the first Drake and not for the second.
source: CR 702.104a, 702.104b
tags: [keywords]
cards:
  Toll Drake:
    type: Creature — Drake
    cost: '{3}{R}'
    power: 3
    toughness: 3
    text: "Tribute 2\nWhen Toll Drake enters, if tribute wasn't paid, it deals 3 damage to each opponent."
players:
  - name: Ann
    hand: [{id: tyrant, card: Toll Drake}, {id: tyrant2, card: Toll Drake}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: tyrant}}
  - {resolve: all}
  - {cast: {player: Ann, object: tyrant2}}
  - {resolve: all}
choices:
  - {ask: may, about: tyrant, pick: true}
  - {ask: may, about: tyrant2, pick: false}
expect:
  question: null
  refused: []
  unread: []
  objects: {tyrant: {power: 5, toughness: 5}, tyrant2: {power: 3, toughness: 3}}
  players: {Bob: {life: 17}}
