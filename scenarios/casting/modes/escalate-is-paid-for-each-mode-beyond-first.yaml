title: Escalate is paid for each mode beyond the first
note: Three modes cost it twice (702.120a).
source: CR 702.120a
tags: [casting, modes]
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
  - cast: {player: Ann, object: esc, modes: [1, 2, 3]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23, hand: 1, mana: {}}
    Bob: {life: 18}
  unread: []
