title: Cards of too few types do not pay for escape
note: Two creatures and a land make two (702.138a).
source: CR 702.138a
tags: [casting, alternative-costs, near-miss]
cards:
  Tomb Feeder: {type: Creature — Horror, cost: "{B}", power: 2, toughness: 2, text: "Escape—{2}{B}, Exile any number of other cards from your graveyard with three or more card types among them."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    graveyard:
      - {id: goyf, card: Tomb Feeder}
      - {id: forest, card: Forest}
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: goyf, with: [escape]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
