title: The initiative passes from a player who leaves
note: The active player takes it, and ventures.
source: CR 726.4
tags: [quests]
cards:
  Low Town: {type: Dungeon — Undercity, text: 'Gate — You gain 3 life. (Leads to: Market)

      Market — You gain 4 life. (Leads to: Throne)

      Throne — Draw a card.'}
players:
  - name: Ann
    command:
      - {id: d, card: Low Town, faceDown: true}
  - name: Bob
    designations: [initiative]
    life: 0
  - {name: Cy}
actions:
  - {resolve: all}
expect:
  rules: ['726.4']
  players:
    Ann:
      life: 23
      designations: [initiative]
  unread: []
