title: Monstrosity works only once
note: The second resolution finds the creature already monstrous (701.37a).
source: CR 701.37a
tags: [stack, resolving]
cards:
  Gorge Bull: {type: Creature — Minotaur, cost: "{3}{R}", power: 3, toughness: 3, text: "{4}: Monstrosity 2."}
players:
  - name: Ann
    battlefield:
      - {id: monster, card: Gorge Bull}
  - name: Bob
actions:
  - activate: {player: Ann, object: monster}
  - activate: {player: Ann, object: monster}
  - resolve: all
expect:
  status: settled
  refused: []
  objects: {monster: {counters: {"+1/+1": 2}}}
