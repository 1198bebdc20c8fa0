title: A creature cast from the hand has not escaped
note: It gets no counter (702.138b).
source: CR 702.138b
tags: [casting, alternative-costs, near-miss]
cards:
  Pit Hound: {type: Creature — Dog, cost: "{1}{B}", power: 2, toughness: 2, text: "Escape—{2}{B}, Exile two other cards from your graveyard.\nThis creature escapes with a +1/+1 counter on it."}
players:
  - name: Ann
    hand:
      - {id: escp, card: Pit Hound}
  - name: Bob
actions:
  - cast: {player: Ann, object: escp}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    escp: {zone: battlefield, power: 2, toughness: 2}
  unread: []
