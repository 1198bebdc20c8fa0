title: Only the half that is cast has its effect
note: Only that half is on the stack (709.3a).
source: CR 709.3a
tags: [casting, faces]
cards:
  Scorch // Soothe: {name: Scorch, type: Instant, cost: "{R}", text: Scorch deals 2 damage to any target., back: {name: Soothe, type: Sorcery, cost: "{2}{W}", text: You gain 3 life.}}
players:
  - name: Ann
    hand:
      - {id: split, card: Scorch // Soothe}
  - name: Bob
actions:
  - cast: {player: Ann, object: split, face: Soothe}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    split: {zone: graveyard}
  players:
    Ann: {life: 23}
    Bob: {life: 20}
  unread: []
