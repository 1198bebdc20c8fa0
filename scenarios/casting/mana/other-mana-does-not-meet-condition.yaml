title: Other mana does not meet the condition
note: Only one white was spent (601.2h).
source: CR 601.2h
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Pure Tonic: {type: Sorcery, cost: "{1}{W}", text: "You gain 2 life. If {W}{W} was spent to cast this spell, draw a card."}
players:
  - name: Ann
    hand:
      - {id: adam, card: Pure Tonic}
    mana: {W: 2, G: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: adam}
  - resolve: all
choices:
  - {ask: pay, pick: {W: 1, G: 1}}
expect:
  status: settled
  refused: []
  players:
    Ann: {hand: 0, mana: {W: 1}}
  unread: []
