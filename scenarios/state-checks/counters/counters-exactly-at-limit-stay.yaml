title: Counters exactly at the limit stay
note: Three is not more than three, and 704.5r limits only the named kind.
source: CR 704.5r
tags: [state-checks, counters, near-miss]
cards:
  Brimming Jar: {type: Artifact, cost: "{2}", text: This artifact can't have more than three charge counters on it.}
players:
  - name: Ann
    battlefield:
      - {id: jar, card: Brimming Jar, counters: {charge: 3, oil: 6}}
  - name: Bob
expect:
  status: settled
  objects: {jar: {counters: {charge: 3, oil: 6}}}
  passes: []
