title: Craft needs materials of its kind
note: An artifact is no creature (702.167a).
source: CR 702.167a
tags: [casting, activating, near-miss]
cards:
  Rough Idol: {type: Artifact, cost: "{2}", text: "Craft with creature {2}", back: {name: Carved Idol, type: Artifact Creature — Golem, power: 5, toughness: 5}}
  Plain Relic: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    battlefield:
      - {id: craft, card: Rough Idol}
      - {id: relic, card: Plain Relic}
  - name: Bob
actions:
  - activate: {player: Ann, object: craft}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
