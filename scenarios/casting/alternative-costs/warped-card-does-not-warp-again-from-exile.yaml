title: A warped card does not warp again from exile
note: The warp cost is for casting from the hand (702.185a).
source: CR 702.185a
tags: [casting, alternative-costs, near-miss]
cards:
  Star Ray: {type: Creature — Fish, cost: "{4}{U}", power: 3, toughness: 3, text: "Warp {U}"}
players:
  - name: Ann
    hand:
      - {id: warp, card: Star Ray}
  - name: Bob
actions:
  - cast: {player: Ann, object: warp, with: [warp]}
  - resolve: all
  - advance: end
  - resolve: all
  - advance: {turn: 3, step: main1}
  - cast: {player: Ann, object: warp, with: [warp]}
expect:
  status: settled
  refused: [6]
  objects:
    warp: {zone: exile}
  unread: []
