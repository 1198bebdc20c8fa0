title: A creature with dash that is cast normally stays
note: Its dash cost was not paid (702.109a).
source: CR 702.109a
tags: [casting, alternative-costs, near-miss]
cards:
  Plain Rider: {type: Creature — Warrior, cost: "{2}{R}", power: 3, toughness: 1, text: "Dash {R}"}
players:
  - name: Ann
    hand:
      - {id: dash, card: Plain Rider}
  - name: Bob
actions:
  - cast: {player: Ann, object: dash}
  - resolve: all
  - advance: end
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    dash: {zone: battlefield}
  unread: []
