title: A blitzed creature is sacrificed and draws a card
note: It has haste and the dies ability, and is sacrificed at the next end step (702.152a).
source: CR 702.152a
tags: [casting, alternative-costs]
cards:
  Reckless Rider: {type: Creature — Warrior, cost: "{2}{R}", power: 3, toughness: 1, text: "Blitz {R}"}
players:
  - name: Ann
    hand:
      - {id: blitz, card: Reckless Rider}
  - name: Bob
actions:
  - cast: {player: Ann, object: blitz, with: [blitz]}
  - resolve: all
  - attack: {blitz: Bob}
  - advance: end
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    blitz: {zone: graveyard}
  players:
    Ann: {hand: 1}
    Bob: {life: 17}
  unread: []
