title: Only a player who can't sacrifice loses life
note: >-
  Cy has no creature.
source: CR 101.3, 608.2c
tags: [choices]
cards:
  Cold Edict:
    type: Sorcery
    cost: '{2}{B}'
    text: Each opponent sacrifices a creature. Each opponent who can't loses 3 life.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
players:
  - name: Ann
    hand: [{id: edict, card: Cold Edict}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}]
  - name: Cy
actions:
  - {cast: {player: Ann, object: edict}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 20}, Cy: {life: 17}}
  objects: {bear: {zone: graveyard}}
