title: Without awaken the spell has no target
note: That target is chosen only if the cost is paid (702.113b).
source: CR 702.113b
tags: [casting, alternative-costs, near-miss]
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
  - cast: {player: Ann, object: awak, targets: [forest]}
  - cast: {player: Ann, object: awak}
  - resolve: all
expect:
  status: settled
  refused: [1]
  players:
    Ann: {life: 22}
  unread: []
