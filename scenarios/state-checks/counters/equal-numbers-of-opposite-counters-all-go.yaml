title: Equal numbers of opposite counters all go
note: Two of each kind cancel (704.5q).
source: CR 704.5q
tags: [state-checks, counters]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {"+1/+1": 2, "-1/-1": 2}}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: battlefield, counters: {}, power: 2, toughness: 2}}
  passes: [["704.5q"]]
