title: A card is copied, and the copy is cast
note: "The card stays where it is."
source: CR 707.12
tags: [copies]
cards:
  Quiet Sip: {type: Instant, cost: '{W}', text: "You gain 1 life."}
  Grave Echo: {type: Instant, cost: '{U}', text: "Copy target instant card from your graveyard. You may cast the copy without paying its mana cost."}
players:
  - name: Ann
    hand: [{id: echo, card: Grave Echo}]
    graveyard: [{id: sip, card: Quiet Sip}]
  - name: Bob
actions:
  - cast: {player: Ann, object: echo, targets: [sip]}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 21}}
  objects: {sip: {zone: graveyard}}
