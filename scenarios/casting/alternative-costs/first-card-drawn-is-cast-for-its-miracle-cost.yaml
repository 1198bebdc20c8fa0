title: The first card drawn is cast for its miracle cost
note: Its ability triggers as it is drawn (702.94a).
source: CR 702.94a
tags: [casting, alternative-costs]
cards:
  Sudden Grace: {type: Sorcery, cost: "{4}{W}", text: "You gain 5 life.\nMiracle {W}"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    library:
      - {id: mir, card: Sudden Grace}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - draw: {player: Ann, count: 2}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 25}
  unread: []
