title: A token's dies ability triggers although the token vanishes
note: The token is in the graveyard long enough to trigger (111.7) before 704.5d removes it.
source: CR 111.7, 704.5d
tags: [state-checks, tokens-and-copies]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
players:
  - name: Ann
    battlefield:
      - {id: martyr, card: Wayside Martyr, token: true, damage: 1}
  - name: Bob
actions:
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 22}}
  objects: {martyr: {zone: gone}}
  passes: [["704.5g"], ["704.5d"]]
