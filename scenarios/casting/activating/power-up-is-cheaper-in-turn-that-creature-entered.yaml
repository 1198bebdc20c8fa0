title: Power-up is cheaper in the turn that the creature entered
note: Its mana cost comes off (702.193a).
source: CR 702.193a
tags: [casting, activating]
options: {mana: tracked}
cards:
  Young Hero: {type: Creature — Hero, cost: "{1}{R}", power: 1, toughness: 1, text: "Power-up — {3}{R}: Put a +1/+1 counter on this creature."}
players:
  - name: Ann
    hand:
      - {id: pup, card: Young Hero}
    mana: {R: 6}
  - name: Bob
actions:
  - cast: {player: Ann, object: pup}
  - resolve: all
  - activate: {player: Ann, object: pup}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    pup: {power: 2, toughness: 2}
  players:
    Ann: {mana: {R: 2}}
  unread: []
