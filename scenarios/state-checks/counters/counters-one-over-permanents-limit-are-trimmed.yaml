title: Counters one over a permanent's limit are trimmed
note: The limit is three, so one charge counter goes (704.5r).
source: CR 704.5r
tags: [state-checks, counters]
cards:
  Brimming Jar: {type: Artifact, cost: "{2}", text: This artifact can't have more than three charge counters on it.}
players:
  - name: Ann
    battlefield:
      - {id: jar, card: Brimming Jar, counters: {charge: 4}}
  - name: Bob
expect:
  status: settled
  objects: {jar: {counters: {charge: 3}}}
  passes: [["704.5r"]]
