title: An epic spell is copied once in each upkeep of its controller
note: "The copies have no epic, so they do not multiply."
source: CR 702.50a
tags: [keywords]
cards:
  Last Song: {type: Sorcery, cost: '{U}', text: "You gain 2 life.\nEpic"}
players:
  - name: Ann
    hand: [{id: song, card: Last Song}]
  - name: Bob
actions:
  - cast: {player: Ann, object: song}
  - resolve: all
  - advance: {turn: 5, step: main1}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 26}}
