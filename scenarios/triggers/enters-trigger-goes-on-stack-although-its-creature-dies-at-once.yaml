title: An enters trigger goes on the stack although its creature dies at once
note: It triggered on entering (603.6a); 704.5f is applied before it goes on the stack (117.5).
source: CR 603.6a, 704.5f, 117.5
tags: [triggers]
cards:
  Creeping Damp: {type: Enchantment, cost: "{1}{B}{B}", text: All creatures get -1/-1.}
  Gate Herald:
    type: Creature — Human
    cost: "{1}{W}"
    power: 1
    toughness: 1
    text: When this creature enters, draw a card.
players:
  - name: Ann
    battlefield:
      - {id: gloom, card: Creeping Damp}
    hand:
      - {id: herald, card: Gate Herald}
  - name: Bob
actions:
  - cast: {player: Ann, object: herald}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {herald: {zone: graveyard}}
  stack: [herald]
  passes: [["704.5f"]]
