title: Removing the last counter triggers only when none is left
note: The first removal leaves one; the second matches the event (603.2).
source: CR 603.2
tags: [triggers]
cards:
  Short Hourglass:
    type: Artifact
    cost: "{1}"
    text: When the last time counter is removed from this artifact, sacrifice it.
players:
  - name: Ann
    battlefield:
      - {id: first, card: Short Hourglass, counters: {time: 2}}
      - {id: second, card: Short Hourglass, counters: {time: 2}}
  - name: Bob
actions:
  - counters: {to: first, kind: time, change: -1}
  - counters: {to: second, kind: time, change: -2}
  - resolve: all
expect:
  status: settled
  objects: {first: {zone: battlefield}, second: {zone: graveyard}}
