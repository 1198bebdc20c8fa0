title: Nothing comes under a departed player's control
note: Control does not change, no token is made and the card stays where it is (800.4b).
source: CR 800.4b
tags: [leaving]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
    graveyard:
      - {id: ox, card: Furrow Ox}
  - name: Bob
  - {name: Cat, lost: true}
actions:
  - control: {object: bear, player: Cat}
  - move: {object: ox, to: battlefield, player: Cat}
  - create: {player: Cat, id: cub, card: Hedge Cub, token: true}
expect:
  status: settled
  players: {Cat: {battlefield: 0}}
  objects: {bear: {controller: Ann}, ox: {zone: graveyard}}
