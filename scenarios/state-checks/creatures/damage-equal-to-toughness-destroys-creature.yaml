title: Damage equal to toughness destroys a creature
note: Three damage on a 3/3 is lethal (704.5g).
source: CR 704.5g
tags: [state-checks, creatures]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, damage: 3}
  - name: Bob
expect:
  status: settled
  objects: {ox: {zone: graveyard}}
  passes: [["704.5g"]]
