title: The second card drawn is no miracle
note: It must be the first of the turn (702.94a).
source: CR 702.94a
tags: [casting, alternative-costs, near-miss]
cards:
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Sudden Grace: {type: Sorcery, cost: "{4}{W}", text: "You gain 5 life.\nMiracle {W}"}
players:
  - name: Ann
    library:
      - {id: bear, card: Moss Bear}
      - {id: mir, card: Sudden Grace}
  - name: Bob
actions:
  - draw: {player: Ann, count: 2}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    mir: {zone: hand}
  players:
    Ann: {life: 20}
  unread: []
