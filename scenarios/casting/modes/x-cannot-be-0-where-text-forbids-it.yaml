title: X cannot be 0 where the text forbids it
note: The text limits the choice (107.3a).
source: CR 107.3a
tags: [casting, modes, near-miss]
cards:
  Deep Draught: {type: Sorcery, cost: "{X}{W}", text: "X can't be 0.\nYou gain X life."}
players:
  - name: Ann
    hand:
      - {id: nonzero, card: Deep Draught}
  - name: Bob
actions:
  - cast: {player: Ann, object: nonzero, x: 0}
  - cast: {player: Ann, object: nonzero, x: 2}
  - resolve: all
expect:
  status: settled
  refused: [1]
  players:
    Ann: {life: 22}
  unread: []
