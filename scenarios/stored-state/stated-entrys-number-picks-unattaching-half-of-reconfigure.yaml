title: A stated entry's number picks the unattaching half of reconfigure
note: >-
  Reconfigure is two abilities with one text (702.151a). After the Hawk's own first ability they are numbers 2 and 3, so
  this entry unattaches it, and it is a creature again (702.151b).
source: CR 702.151a, 702.151b
tags: [stored-state]
cards:
  Wire Hawk:
    type: Artifact Creature — Equipment Bird
    cost: '{2}'
    power: 1
    toughness: 2
    text: |-
      {3}: You gain 1 life.
      Equipped creature has flying.
      Reconfigure {1}{U}
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Crag Bear}
      - {id: hawk, card: Wire Hawk, attachedTo: bear}
      - {id: elk, card: Dale Elk}
  - name: Bob
stack:
  - {source: hawk, kind: activated, text: 'Reconfigure {1}{U}', ability: 3, controller: Ann}
actions:
  - resolve: all
expect:
  objects: {hawk: {attachedTo: null, power: 1}, bear: {keywords: []}}
