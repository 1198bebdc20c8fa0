title: Cancelling counters counts as removing them
note: Rule 704.5q removes the counters, which triggers the ability (603.2).
source: CR 704.5q, 603.2
tags: [triggers]
cards:
  Molting Newt:
    type: Creature — Salamander
    cost: "{1}{G}"
    power: 2
    toughness: 2
    text: Whenever one or more +1/+1 counters are removed from this creature, you gain 1 life.
players:
  - name: Ann
    battlefield:
      - {id: molt, card: Molting Newt, counters: {"+1/+1": 1, "-1/-1": 1}}
  - name: Bob
expect:
  status: settled
  stack: [molt]
  passes: [["704.5q"]]
