title: Replicate that is not paid copies nothing
note: Its ability does not trigger (702.56a).
source: CR 702.56a
tags: [casting, additional-costs, near-miss]
cards:
  Many Sips: {type: Sorcery, cost: "{W}", text: "Replicate {1}\nYou gain 2 life."}
players:
  - name: Ann
    hand:
      - {id: repl, card: Many Sips}
  - name: Bob
actions:
  - cast: {player: Ann, object: repl}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 22}
  unread: []
