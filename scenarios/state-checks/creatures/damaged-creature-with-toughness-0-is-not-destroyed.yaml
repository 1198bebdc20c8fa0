title: A damaged creature with toughness 0 is not destroyed
note: Both 704.5g and 704.5h need toughness above 0, so only 704.5f applies.
source: CR 704.5g, 704.5h, 704.5f
tags: [state-checks, creatures]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {"-1/-1": 2}, damage: 1, deathtouched: true}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: graveyard}}
  passes: [["704.5f"]]
