title: Affinity does not count the artifacts of others
note: It counts those that the caster controls (702.41a).
source: CR 702.41a
tags: [casting, total-cost, near-miss]
options: {mana: tracked}
cards:
  Scrap Walker: {type: Artifact Creature — Golem, cost: "{4}", power: 2, toughness: 2, text: Affinity for artifacts}
  Plain Relic: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    hand:
      - {id: aff, card: Scrap Walker}
    mana: {C: 4}
  - name: Bob
    battlefield:
      - {id: relic, card: Plain Relic}
actions:
  - cast: {player: Ann, object: aff}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {}}
  unread: []
