title: A permanent enters under an opponent of its casters choice
source: CR 616.1b
tags: [entering]
cards:
  Poor Gift: {type: Artifact, cost: '{1}', text: "This artifact enters under the control of an opponent of your choice.\nWhen this artifact enters, you lose 2 life."}
players:
  - name: Ann
    hand: [{id: gift, card: Poor Gift}]
  - name: Bob
  - name: Cy
actions:
  - {cast: {player: Ann, object: gift}}
  - {resolve: all}
choices:
  - {ask: player, pick: Cy}
expect:
  question: null
  unread: []
  refused: []
  objects: {gift: {controller: Cy}}
  players: {Cy: {life: 18}, Ann: {life: 20}}
