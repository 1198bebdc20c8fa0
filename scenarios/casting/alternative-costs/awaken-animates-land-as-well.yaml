title: Awaken animates a land as well
note: The land gets the counters and is a 0/0 creature (702.113a).
source: CR 702.113a
tags: [casting, alternative-costs]
cards:
  Stirring Rain: {type: Sorcery, cost: "{W}", text: "You gain 2 life.\nAwaken 3—{4}{W}"}
players:
  - name: Ann
    hand:
      - {id: awak, card: Stirring Rain}
    battlefield:
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - cast: {player: Ann, object: awak, with: [awaken], targets: [forest]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    forest: {power: 3, toughness: 3}
  players:
    Ann: {life: 22}
  unread: []
