title: Escape exiles other cards and the creature escapes with a counter
note: It was cast with escape (702.138a, 702.138c).
source: CR 702.138a, 702.138c
tags: [casting, alternative-costs]
cards:
  Pit Hound: {type: Creature — Dog, cost: "{1}{B}", power: 2, toughness: 2, text: "Escape—{2}{B}, Exile two other cards from your graveyard.\nThis creature escapes with a +1/+1 counter on it."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    graveyard:
      - {id: escp, card: Pit Hound}
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: escp, with: [escape]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    escp: {zone: battlefield, power: 3, toughness: 3}
    bear: {zone: exile}
    ox: {zone: exile}
  unread: []
