title: A stated entry's number picks the attaching half of reconfigure
note: >-
  Number 2 is the half that attaches (702.151a), so the Hawk moves to its target.
source: CR 702.151a
tags: [stored-state, near-miss]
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
  - {source: hawk, kind: activated, text: 'Reconfigure {1}{U}', ability: 2, controller: Ann, targets: [elk]}
actions:
  - resolve: all
expect:
  objects: {hawk: {attachedTo: elk}, elk: {keywords: [flying]}}
