title: One mode costs no escalate
note: There is no mode beyond the first (702.120a).
source: CR 702.120a
tags: [casting, modes, near-miss]
options: {mana: tracked}
cards:
  Rising Rite: {type: Sorcery, cost: "{W}", text: "Escalate {2}\nChoose one or more —\n• You gain 3 life.\n• Each opponent loses 2 life.\n• Draw a card."}
players:
  - name: Ann
    hand:
      - {id: esc, card: Rising Rite}
    mana: {W: 5}
  - name: Bob
actions:
  - cast: {player: Ann, object: esc, modes: [1]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23, mana: {W: 4}}
  unread: []
