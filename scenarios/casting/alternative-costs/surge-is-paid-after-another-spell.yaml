title: Surge is paid after another spell
note: Ann has cast one this turn (702.117a).
source: CR 702.117a
tags: [casting, alternative-costs]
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
  - cast: {player: Ann, object: relic}
  - resolve: all
  - cast: {player: Ann, object: surge, with: [surge]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23}
  unread: []
