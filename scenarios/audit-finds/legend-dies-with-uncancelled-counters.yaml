title: A legend that is not kept dies with its counters uncancelled
note: >-
  Its last known information is from before the check (704.8), when it had a +1/+1 counter, so undying does not
  trigger.
source: CR 704.8, 704.5j, 704.5q
tags: [audit-find]
cards:
  Marsh Queen: {type: Legendary Creature — Frog, power: 3, toughness: 3, text: Undying}
players:
  - name: Ann
    battlefield: [{id: kept, card: Marsh Queen}, {id: spare, card: Marsh Queen, counters: {"+1/+1": 1, "-1/-1": 2}}]
  - {name: Bob}
choices: [{ask: legend, pick: kept}]
expect:
  objects: {spare: {zone: graveyard}}
  stack: []
