title: Tokens in exile, library and command zone all vanish together
note: Every zone but the battlefield counts for 704.5d; the card beside them stays.
source: CR 704.5d
tags: [state-checks, tokens-and-copies]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    exile:
      - {id: first, card: Bramble Bruin, token: true}
      - {id: real, card: Bramble Bruin}
    library:
      - {id: second, card: Bramble Bruin, token: true}
      - {unknown: 5}
    command:
      - {id: third, card: Bramble Bruin, token: true}
  - name: Bob
expect:
  status: settled
  players: {Ann: {library: 5}}
  objects:
    first: {zone: gone}
    second: {zone: gone}
    third: {zone: gone}
    real: {zone: exile}
  passes: [["704.5d"]]
