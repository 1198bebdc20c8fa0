title: Surplus +1/+1 counters survive cancelling
note: One pair goes (704.5q); other kinds are untouched.
source: CR 704.5q
tags: [state-checks, counters]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {"+1/+1": 3, "-1/-1": 1, charge: 2}}
  - name: Bob
expect:
  status: settled
  objects: {bear: {counters: {"+1/+1": 2, charge: 2}, power: 4, toughness: 4}}
  passes: [["704.5q"]]
