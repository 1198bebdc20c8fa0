title: A token that enters attacking has not attacked
note: It was never declared (508.4).
source: CR 508.4
tags: [explanations]
cards:
  Horn Blower: {type: Creature — Goblin, power: 1, toughness: 1, text: "Whenever this creature attacks, create a 1/1 red Goblin creature token that's tapped and attacking."}
players:
  - name: Ann
    battlefield: [Horn Blower]
  - name: Bob
actions:
  - attack: {horn-blower: Bob}
  - resolve: all
expect:
  status: settled
  stack: []
