title: A warped creature is exiled and cast again on a later turn
note: The second cast is a normal one, so it stays (702.185a).
source: CR 702.185a
tags: [casting, alternative-costs]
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
  - cast: {player: Ann, object: warp}
  - resolve: all
  - advance: end
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    warp: {zone: battlefield}
  unread: []
