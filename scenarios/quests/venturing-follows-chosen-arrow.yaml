title: Venturing follows the chosen arrow
note: Ann goes from the Stairs to the Well.
source: CR 701.49b
tags: [quests]
cards:
  Step Inside: {type: Sorcery, cost: '{1}', text: Venture into the dungeon.}
  Damp Cellar: {type: Dungeon, text: 'Stairs — You gain 1 life. (Leads to: Pantry, Well)

      Pantry — You gain 2 life. (Leads to: Vault)

      Well — Each opponent loses 1 life. (Leads to: Vault)

      Vault — Draw a card.'}
players:
  - name: Ann
    command:
      - id: d
        card: Damp Cellar
        designations: [Stairs]
    hand:
      - {id: it, card: Step Inside}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: room, pick: Well}
expect:
  players:
    Ann: {life: 20}
    Bob: {life: 19}
  unread: []
  question: null
