title: An escaping card cannot pay for itself
note: There is only one other card to exile (702.138a, 118.3).
source: CR 702.138a, 118.3
tags: [casting, alternative-costs, near-miss]
cards:
  Pit Hound: {type: Creature — Dog, cost: "{1}{B}", power: 2, toughness: 2, text: "Escape—{2}{B}, Exile two other cards from your graveyard.\nThis creature escapes with a +1/+1 counter on it."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    graveyard:
      - {id: escp, card: Pit Hound}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: escp, with: [escape]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    bear: {zone: graveyard}
  unread: []
