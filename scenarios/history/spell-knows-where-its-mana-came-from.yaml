title: A spell knows where its mana came from
note: >-
  One Page is paid for by the Foundry, and the other by a Treasure that is gone by then.
source: CR 106.6, 601.2h
tags: [history]
options: {mana: tracked}
cards:
  Old Foundry:
    type: Land
    text: "{T}: Add {W}.\nWhenever you cast a creature spell using mana produced by Old Foundry, you gain 2 life."
  Bent Coin: {type: Artifact — Treasure, cost: '{0}', text: '{T}, Sacrifice Bent Coin: Add {W}.'}
  Gilded Page:
    type: Creature — Human
    cost: '{W}'
    power: 1
    toughness: 1
    text: When Gilded Page enters, if mana from a Treasure was spent to cast it, you gain 5 life.
players:
  - name: Ann
    battlefield: [{id: forge, card: Old Foundry}, {id: coin, card: Bent Coin}]
    hand: [{id: page, card: Gilded Page}, {id: page2, card: Gilded Page}]
  - name: Bob
actions:
  - {activate: {player: Ann, object: forge, ability: 1}}
  - {cast: {player: Ann, object: page}}
  - {resolve: all}
  - {activate: {player: Ann, object: coin, ability: 1}}
  - {cast: {player: Ann, object: page2}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 27}}
