title: A static ability can work from the graveyard
note: The ability says where it works (113.6b), and does nothing from the battlefield.
source: CR 113.6b
tags: [layers, abilities]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Spirit of Updrafts:
    type: Creature — Incarnation
    cost: "{3}{U}"
    power: 2
    toughness: 2
    text: As long as this card is in your graveyard, creatures you control have flying.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
    graveyard:
      - {id: dead, card: Spirit of Updrafts}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: alive, card: Spirit of Updrafts}
expect:
  status: settled
  objects: {bear: {keywords: [flying]}, ox: {keywords: []}}
