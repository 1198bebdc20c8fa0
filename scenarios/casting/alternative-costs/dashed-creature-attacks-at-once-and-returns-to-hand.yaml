title: A dashed creature attacks at once and returns to hand
note: It has haste, and returns at the next end step (702.109a).
source: CR 702.109a
tags: [casting, alternative-costs]
cards:
  Plain Rider: {type: Creature — Warrior, cost: "{2}{R}", power: 3, toughness: 1, text: "Dash {R}"}
players:
  - name: Ann
    hand:
      - {id: dash, card: Plain Rider}
  - name: Bob
actions:
  - cast: {player: Ann, object: dash, with: [dash]}
  - resolve: all
  - attack: {dash: Bob}
  - advance: end
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    dash: {zone: hand}
  players:
    Bob: {life: 17}
  unread: []
