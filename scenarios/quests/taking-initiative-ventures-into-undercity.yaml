title: Taking the initiative ventures into Undercity
note: Bob ceases to have it.
source: CR 726.2
tags: [quests]
cards:
  Seize the Day Ahead: {type: Sorcery, cost: '{1}', text: You take the initiative.}
  Damp Cellar: {type: Dungeon, text: 'Stairs — You gain 1 life. (Leads to: Pantry, Well)

      Pantry — You gain 2 life. (Leads to: Vault)

      Well — Each opponent loses 1 life. (Leads to: Vault)

      Vault — Draw a card.'}
  Low Town: {type: Dungeon — Undercity, text: 'Gate — You gain 3 life. (Leads to: Market)

      Market — You gain 4 life. (Leads to: Throne)

      Throne — Draw a card.'}
players:
  - name: Ann
    command:
      - {id: d, card: Low Town, faceDown: true}
      - {id: other, card: Damp Cellar, faceDown: true}
    hand:
      - {id: it, card: Seize the Day Ahead}
  - name: Bob
    designations: [initiative]
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann:
      life: 23
      designations: [initiative]
    Bob:
      designations: []
  unread: []
  question: null
