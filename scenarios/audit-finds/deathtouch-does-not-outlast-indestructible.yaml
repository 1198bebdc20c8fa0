title: Deathtouch does not wait for indestructible to go
note: >-
  The Cub cannot be destroyed in the first check. By the second, its deathtouch damage was not dealt since the last
  check (704.5h).
source: CR 704.5h, 702.12b
tags: [audit-find]
cards:
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 2, toughness: 2}
  Den Warden: {type: Creature — Druid, power: 1, toughness: 1, text: Other creatures you control have indestructible.}
players:
  - name: Ann
    battlefield: [{id: warden, card: Den Warden, damage: 1}, {id: cub, card: Hedge Cub, damage: 1, deathtouched: true}]
  - {name: Bob}
expect:
  objects: {warden: {zone: graveyard}, cub: {zone: battlefield}}
