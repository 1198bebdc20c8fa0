title: A creature exiled until another leaves returns between two passes
note: The Warden dies in the first pass. The Ox is back before the second, in which the Blight kills it (610.3, 704.3).
source: CR 610.3, 704.3
tags: [triggers]
cards:
  Cell Warden:
    type: Creature — Soldier
    cost: "{2}{W}"
    power: 2
    toughness: 2
    text: >-
      When this creature enters, exile target creature an opponent controls until this creature leaves the
      battlefield.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Ox Blight: {type: Enchantment, text: Oxen get -7/-7.}
players:
  - name: Ann
    battlefield:
      - {id: jailer, card: Cell Warden, damage: 2}
      - Ox Blight
  - name: Bob
    exile:
      - {id: ox, card: Furrow Ox}
effects:
  - {object: ox, source: jailer, text: will return to the battlefield, until: source-leaves}
expect:
  objects: {ox: {zone: graveyard}}
  passes: [[704.5g], [704.5f]]
