title: A token that dies ceases to exist one pass later
note: It reaches the graveyard by 704.5g, and the repeated check removes it (704.5d).
source: CR 704.5g, 704.5d
tags: [state-checks, tokens-and-copies]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, token: true, damage: 2}
  - name: Bob
expect:
  status: settled
  players: {Ann: {graveyard: 0}}
  objects: {bear: {zone: gone}}
  passes: [["704.5g"], ["704.5d"]]
