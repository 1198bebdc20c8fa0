title: Toughness 0 puts a creature into the graveyard
note: Two -1/-1 counters leave a 0/0 (704.5f).
source: CR 704.5f
tags: [state-checks, creatures]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {"-1/-1": 2}}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: graveyard}}
  passes: [["704.5f"]]
