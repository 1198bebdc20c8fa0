title: A creature that dies at once still starts its controller's speed
note: Both 704.5aa and 704.5f are found in the same state (704.3), and the speed stays.
source: CR 704.5aa, 704.5f, 704.3
tags: [state-checks, sectors-and-speed]
cards:
  Dust Racer: {type: Creature — Goblin, cost: "{1}{R}", power: 2, toughness: 1, text: "Start your engines!"}
  Creeping Damp: {type: Enchantment, cost: "{1}{B}{B}", text: All creatures get -1/-1.}
players:
  - name: Ann
    battlefield:
      - {id: racer, card: Dust Racer}
      - {id: gloom, card: Creeping Damp}
  - name: Bob
expect:
  status: settled
  players: {Ann: {speed: 1}}
  objects: {racer: {zone: graveyard}}
  passes: [["704.5f", "704.5aa"]]
