title: Actions done apart are checked in between
note: The creature is destroyed (704.5g) before the bonus comes (117.5).
source: CR 704.5g, 117.5
tags: [host-actions]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - damage: {to: bear, amount: 3}
  - effect: {object: bear, text: gets +2/+2, until: end-of-turn}
expect:
  status: settled
  objects: {bear: {zone: graveyard}}
  passes: [["704.5g"]]
