title: A dungeon is completed after its last room
note: The ability that waits for that triggers.
source: CR 309.7
tags: [quests]
cards:
  Cellar Guide: {type: Creature — Scout, cost: '{1}', text: 'When this creature enters, venture into the dungeon.

      Whenever you complete a dungeon, you gain 5 life.

      This creature gets +1/+1 as long as you''ve completed a dungeon.', power: 2, toughness: 2}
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
    hand:
      - {id: it, card: Cellar Guide}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann: {life: 25, hand: 1, command: 0}
  objects:
    it: {power: 3}
  rules: [704.5t, '309.7']
  unread: []
  question: null
