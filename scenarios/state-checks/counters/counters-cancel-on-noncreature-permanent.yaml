title: Counters cancel on a noncreature permanent
note: Rule 704.5q speaks of any permanent.
source: CR 704.5q
tags: [state-checks, counters]
players:
  - name: Ann
    battlefield:
      - {id: forest, card: Forest, counters: {"+1/+1": 1, "-1/-1": 1}}
  - name: Bob
expect:
  status: settled
  objects: {forest: {counters: {}}}
  passes: [["704.5q"]]
