title: An artifact that is not paid for never enters
note: >-
  Ann discards her land for the first Gem. The second goes from the stack to the graveyard, and triggers nothing.
source: CR 614.12, 614.6
tags: [entering]
cards:
  Boundary Stone: {type: Artifact, cost: '{1}', text: 'Whenever an artifact you control enters, you gain 1 life.'}
  Buried Gem:
    type: Artifact
    cost: '{0}'
    text: If Buried Gem would enter, you may discard a land card instead. If you do, put Buried Gem onto the battlefield. If you don't, put it into its owner's graveyard.
  Plain Field: {type: Land}
players:
  - name: Ann
    battlefield: [{id: sign, card: Boundary Stone}]
    hand: [{id: gem, card: Buried Gem}, {id: gem2, card: Buried Gem}, {id: field, card: Plain Field}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: gem}}
  - {resolve: all}
  - {cast: {player: Ann, object: gem2}}
  - {resolve: all}
choices:
  - {ask: may, about: gem, pick: true}
expect:
  question: null
  refused: []
  unread: []
  objects: {gem: {zone: battlefield}, gem2: {zone: graveyard}, field: {zone: graveyard}}
  players: {Ann: {life: 21}}
