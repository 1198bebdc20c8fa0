title: Epic keeps its controller from casting spells
note: "It does so for the rest of the game."
source: CR 702.50b
tags: [keywords]
cards:
  Quiet Sip: {type: Instant, cost: '{W}', text: "You gain 1 life."}
  Last Song: {type: Sorcery, cost: '{U}', text: "You gain 2 life.\nEpic"}
players:
  - name: Ann
    hand: [{id: song, card: Last Song}, {id: sip, card: Quiet Sip}]
  - name: Bob
actions:
  - cast: {player: Ann, object: song}
  - resolve: all
  - cast: {player: Ann, object: sip}
expect:
  question: null
  unread: []
  refused: [3]
  players: {Ann: {life: 22}}
