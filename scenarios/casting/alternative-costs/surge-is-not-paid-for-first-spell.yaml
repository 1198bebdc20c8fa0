title: Surge is not paid for the first spell
note: No other was cast (702.117a).
source: CR 702.117a
tags: [casting, alternative-costs, near-miss]
cards:
  Second Wave: {type: Sorcery, cost: "{3}{U}", text: "Surge {U}\nYou gain 3 life."}
  Plain Relic: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    hand:
      - {id: surge, card: Second Wave}
      - {id: relic, card: Plain Relic}
  - name: Bob
actions:
  - cast: {player: Ann, object: surge, with: [surge]}
expect:
  status: settled
  refused: [1]
  unread: []
