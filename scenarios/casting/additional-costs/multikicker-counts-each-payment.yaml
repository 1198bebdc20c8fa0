title: Multikicker counts each payment
note: It may be paid any number of times (702.33c).
source: CR 702.33c
tags: [casting, additional-costs]
options: {mana: tracked}
cards:
  Pack Wolf: {type: Creature — Wolf, cost: "{G}", power: 1, toughness: 1, text: "Multikicker {1}\nThis creature enters with a +1/+1 counter on it for each time it was kicked."}
players:
  - name: Ann
    hand:
      - {id: multi, card: Pack Wolf}
    mana: {G: 4}
  - name: Bob
actions:
  - cast: {player: Ann, object: multi, with: [kicker, kicker, kicker]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    multi: {power: 4, toughness: 4}
  players:
    Ann: {mana: {}}
  unread: []
