title: Replicate copies the spell for each payment
note: Two payments make two copies (702.56a).
source: CR 702.56a
tags: [casting, additional-costs]
cards:
  Many Sips: {type: Sorcery, cost: "{W}", text: "Replicate {1}\nYou gain 2 life."}
players:
  - name: Ann
    hand:
      - {id: repl, card: Many Sips}
  - name: Bob
actions:
  - cast: {player: Ann, object: repl, with: [replicate, replicate]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 26}
  unread: []
