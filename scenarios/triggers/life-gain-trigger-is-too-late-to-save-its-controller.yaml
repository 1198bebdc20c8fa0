title: A life gain trigger is too late to save its controller
note: Rule 704.5a is applied before the trigger can go on the stack (117.5).
source: CR 704.5a, 117.5
tags: [triggers]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
  Ground Swell: {type: Sorcery, cost: "{2}{R}", text: Ground Swell deals 2 damage to each creature and each player.}
players:
  - name: Ann
    life: 2
    battlefield:
      - {id: martyr, card: Wayside Martyr}
    hand:
      - {id: quake, card: Ground Swell}
  - name: Bob
actions:
  - cast: {player: Ann, object: quake}
  - resolve: top
expect:
  result: win
  winners: [Bob]
  refused: []
  passes: [["704.5a", "704.5g"]]
