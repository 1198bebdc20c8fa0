title: An evoked creature is sacrificed and still triggers
note: Both abilities trigger as it enters (702.74a).
source: CR 702.74a
tags: [casting, alternative-costs]
options: {mana: tracked}
cards:
  Rain Wisp: {type: Creature — Elemental, cost: "{4}{W}", power: 3, toughness: 3, text: "When this creature enters, you gain 3 life.\nEvoke {W}"}
players:
  - name: Ann
    hand:
      - {id: evoke, card: Rain Wisp}
    mana: {W: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: evoke, with: [evoke]}
  - resolve: all
choices:
  - {ask: order, pick: ["evoke#1", "evoke#2"]}
expect:
  status: settled
  refused: []
  objects:
    evoke: {zone: graveyard}
  players:
    Ann: {life: 23}
  unread: []
