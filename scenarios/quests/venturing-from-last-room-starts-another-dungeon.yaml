title: Venturing from the last room starts another dungeon
note: The first is completed at once. Both room abilities then resolve.
source: CR 701.49c
tags: [quests]
cards:
  Two Steps: {type: Sorcery, cost: '{1}', text: Venture into the dungeon. Venture into the dungeon.}
  Damp Cellar: {type: Dungeon, text: 'Stairs — You gain 1 life. (Leads to: Pantry, Well)

      Pantry — You gain 2 life. (Leads to: Vault)

      Well — Each opponent loses 1 life. (Leads to: Vault)

      Vault — Draw a card.'}
players:
  - name: Ann
    command:
      - id: d
        card: Damp Cellar
        designations: [Well]
      - {id: spare, card: Damp Cellar, faceDown: true}
    hand:
      - {id: it, card: Two Steps}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: order
    pick: [d, dungeon-5]
expect:
  players:
    Ann: {life: 21, hand: 1, command: 2}
  rules: ['309.7']
  unread: []
  question: null
