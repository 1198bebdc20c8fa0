title: Power-up costs in full on a later turn
note: The creature did not enter this turn (702.193a).
source: CR 702.193a
tags: [casting, activating, near-miss]
options: {mana: tracked}
cards:
  Young Hero: {type: Creature — Hero, cost: "{1}{R}", power: 1, toughness: 1, text: "Power-up — {3}{R}: Put a +1/+1 counter on this creature."}
players:
  - name: Ann
    battlefield:
      - {id: pup, card: Young Hero}
    mana: {R: 6}
  - name: Bob
actions:
  - activate: {player: Ann, object: pup}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {R: 2}}
  unread: []
