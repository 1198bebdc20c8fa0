title: A creature with evoke that is cast normally stays
note: Its evoke cost was not paid (702.74a).
source: CR 702.74a
tags: [casting, alternative-costs, near-miss]
cards:
  Rain Wisp: {type: Creature — Elemental, cost: "{4}{W}", power: 3, toughness: 3, text: "When this creature enters, you gain 3 life.\nEvoke {W}"}
players:
  - name: Ann
    hand:
      - {id: evoke, card: Rain Wisp}
  - name: Bob
actions:
  - cast: {player: Ann, object: evoke}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    evoke: {zone: battlefield}
  players:
    Ann: {life: 23}
  unread: []
