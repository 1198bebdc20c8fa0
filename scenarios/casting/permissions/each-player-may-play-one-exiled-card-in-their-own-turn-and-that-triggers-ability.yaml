title: Each player may play one exiled card in their own turn, and that triggers an ability
note: "The second play of the turn is refused."
source: CR 601.3
tags: [casting]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Quiet Sip: {type: Instant, cost: '{W}', text: "You gain 1 life."}
  Bare Field: {type: Land}
  Common Purse: {type: Enchantment, cost: '{U}', text: "When this enchantment enters, exile the top card of each player's library.\nDuring each player's turn, that player may play a land or cast a spell from among cards exiled with this enchantment. When they do, exile the top card of their library."}
players:
  - name: Ann
    hand: [{id: purse, card: Common Purse}]
    library: [{id: field, card: Bare Field}, {id: next, card: Moss Bear}]
  - name: Bob
    library: [{id: sip, card: Quiet Sip}]
actions:
  - cast: {player: Ann, object: purse}
  - resolve: all
  - cast: {player: Ann, object: sip}
  - resolve: all
  - playLand: {player: Ann, object: field}
expect:
  question: null
  unread: []
  refused: [5]
  players: {Ann: {life: 21}}
  objects: {next: {zone: exile}}
