title: A copy is made of a card that text names
note: "It is made outside the game, and cast."
source: CR 707.13
tags: [copies]
cards:
  Old Scribe: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "{T}: Choose a card name that hasn't been chosen from among Quiet Sip and Reed Spark. Create a copy of the card with the chosen name. You may cast the copy."}
  Quiet Sip: {type: Instant, cost: '{W}', text: "You gain 1 life."}
players:
  - name: Ann
    battlefield: [{id: scribe, card: Old Scribe}]
  - name: Bob
actions:
  - activate: {player: Ann, object: scribe}
  - resolve: all
choices:
  - {ask: name, pick: Quiet Sip}
  - {ask: may, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 21}}
