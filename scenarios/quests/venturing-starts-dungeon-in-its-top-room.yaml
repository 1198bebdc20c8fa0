title: Venturing starts a dungeon in its top room
note: The room ability triggers.
source: CR 701.49a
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
      - {id: d, card: Damp Cellar, faceDown: true}
    hand:
      - {id: it, card: Step Inside}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann: {life: 21, command: 2}
  unread: []
  question: null
