title: A life total is noted on entering and again later
source: CR 614.12, 608.2c
tags: [entering]
cards:
  Day Ledger: {type: Enchantment, cost: '{W}', text: "As this enchantment enters, note your life total.\n{1}: Draw a card if your life total is greater than or equal to the last noted life total for this enchantment. Then note your life total."}
players:
  - name: Ann
    hand: [{id: ledger, card: Day Ledger}]
    library: 5
  - name: Bob
actions:
  - {cast: {player: Ann, object: ledger}}
  - {resolve: all}
  - {life: {player: Ann, change: -1}}
  - {activate: {player: Ann, object: ledger}}
  - {resolve: all}
  - {activate: {player: Ann, object: ledger}}
  - {resolve: all}
expect:
  question: null
  unread: []
  refused: []
  players: {Ann: {hand: 1}}
