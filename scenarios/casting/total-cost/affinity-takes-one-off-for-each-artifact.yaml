title: Affinity takes one off for each artifact
note: Ann controls two (702.41a).
source: CR 702.41a
tags: [casting, total-cost]
options: {mana: tracked}
cards:
  Scrap Walker: {type: Artifact Creature — Golem, cost: "{4}", power: 2, toughness: 2, text: Affinity for artifacts}
  Plain Relic: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    hand:
      - {id: aff, card: Scrap Walker}
    battlefield:
      - {id: relic, card: Plain Relic}
      - {id: relic2, card: Plain Relic}
    mana: {C: 4}
  - name: Bob
actions:
  - cast: {player: Ann, object: aff}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {C: 2}}
  unread: []
