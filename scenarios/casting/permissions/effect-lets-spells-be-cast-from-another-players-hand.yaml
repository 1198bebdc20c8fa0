title: An effect lets spells be cast from another player's hand
note: "That player can cast none meanwhile."
source: CR 601.3
tags: [casting]
cards:
  Quiet Sip: {type: Instant, cost: '{W}', text: "You gain 1 life."}
  Borrowed Mind: {type: Sorcery, cost: '{U}', text: "Choose target opponent. This turn, that player can't cast spells or activate abilities and plays with their hand revealed. You may play lands and cast spells from that player's hand this turn."}
players:
  - name: Ann
    hand: [{id: mind, card: Borrowed Mind}]
  - name: Bob
    hand: [{id: sip, card: Quiet Sip}, {id: other, card: Quiet Sip}]
actions:
  - cast: {player: Ann, object: mind, targets: [Bob]}
  - resolve: all
  - cast: {player: Ann, object: sip}
  - pass: Ann
  - cast: {player: Bob, object: other}
  - resolve: all
expect:
  question: null
  unread: []
  refused: [5]
  players: {Ann: {life: 21}, Bob: {life: 20}}
