title: A token returned to hand ceases to exist
note: The hand is a zone other than the battlefield (704.5d).
source: CR 704.5d
tags: [state-checks, tokens-and-copies]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, token: true}
  - name: Bob
actions:
  - move: {object: bear, to: hand}
expect:
  status: settled
  players: {Ann: {hand: 0}}
  objects: {bear: {zone: gone}}
  passes: [["704.5d"]]
