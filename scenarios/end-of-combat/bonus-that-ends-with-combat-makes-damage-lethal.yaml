title: A bonus that ends with combat makes the damage lethal
note: It expires (500.5a) while the damage stays, and the check in the main phase applies 704.5g.
source: CR 500.5a, 704.5g
tags: [end-of-combat]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
actions:
  - attack: {bear: Bob}
  - effect: {object: bear, text: gets +0/+2, until: end-of-combat}
  - block: {ox: bear}
  - advance: main2
expect:
  status: settled
  refused: []
  step: main2
  objects: {bear: {zone: graveyard}}
  passes: [["704.5g"]]
