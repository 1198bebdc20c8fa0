title: Refilling the library does not undo a failed draw
note: The attempt is what 704.5b remembers, so the card put back in the same resolution (704.4) does not help.
source: CR 704.5b, 704.4
tags: [state-checks, players]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    library: 0
    graveyard:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - together:
      - {draw: {player: Ann, count: 1}}
      - {move: {object: bear, to: library}}
expect:
  result: win
  winners: [Bob]
  passes: [["704.5b"]]
