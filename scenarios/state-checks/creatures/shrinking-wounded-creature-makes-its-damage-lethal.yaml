title: Shrinking a wounded creature makes its damage lethal
note: The Ox is now 2/2 with 2 damage, which is 704.5g and not 704.5f.
source: CR 704.5g, 704.5f
tags: [state-checks, creatures]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, damage: 2}
  - name: Bob
actions:
  - counters: {to: ox, kind: "-1/-1", change: 1}
expect:
  status: settled
  objects: {ox: {zone: graveyard}}
  passes: [["704.5g"]]
