title: Improvise taps artifacts for generic mana
note: Each pays for one (702.126a).
source: CR 702.126a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Scrap Kite: {type: Creature — Bird, cost: "{2}{U}", power: 2, toughness: 2, text: Improvise}
  Plain Relic: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    hand:
      - {id: impr, card: Scrap Kite}
    battlefield:
      - {id: relic, card: Plain Relic}
      - {id: relic2, card: Plain Relic}
    mana: {U: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: impr}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    impr: {zone: battlefield}
    relic: {tapped: true}
    relic2: {tapped: true}
  unread: []
