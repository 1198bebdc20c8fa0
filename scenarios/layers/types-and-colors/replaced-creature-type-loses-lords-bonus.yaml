title: A replaced creature type loses a lord's bonus
note: The new subtype replaces the old (205.1a), which makes the damage lethal (704.5g).
source: CR 205.1a, 704.5g
tags: [layers, types-and-colors]
cards:
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: lord, card: Bruin Matriarch}
      - {id: bear, card: Bramble Bruin, damage: 2}
  - name: Bob
actions:
  - effect: {object: bear, text: becomes a Frog, until: end-of-turn}
expect:
  status: settled
  objects: {bear: {zone: graveyard}}
  passes: [["704.5g"]]
