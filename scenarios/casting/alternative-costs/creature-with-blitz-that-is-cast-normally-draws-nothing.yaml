title: A creature with blitz that is cast normally draws nothing
note: Its blitz cost was not paid (702.152a).
source: CR 702.152a
tags: [casting, alternative-costs, near-miss]
cards:
  Reckless Rider: {type: Creature — Warrior, cost: "{2}{R}", power: 3, toughness: 1, text: "Blitz {R}"}
players:
  - name: Ann
    hand:
      - {id: blitz, card: Reckless Rider}
  - name: Bob
actions:
  - cast: {player: Ann, object: blitz}
  - resolve: all
  - destroy: blitz
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {hand: 0}
  unread: []
