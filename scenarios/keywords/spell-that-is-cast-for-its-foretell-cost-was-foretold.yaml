title: A spell that is cast for its foretell cost was foretold
note: >-
  The card was foretold in an earlier turn.
source: CR 702.143c
tags: [keywords]
cards:
  Told Omen:
    type: Instant
    cost: '{1}{W}'
    text: "You gain 1 life. If this spell was foretold, you gain 5 life.\nForetell {W}"
players:
  - name: Ann
    hand: [{id: omen, card: Told Omen}]
  - name: Bob
actions:
  - {special: {player: Ann, object: omen, do: foretell}}
  - {advance: {turn: 3, step: main1}}
  - {cast: {player: Ann, object: omen, with: [foretell]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 26}}
