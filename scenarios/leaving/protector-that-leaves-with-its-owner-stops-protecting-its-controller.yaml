title: A protector that leaves with its owner stops protecting its controller
note: Ann's Patron is Bob's card and leaves with him (800.4a), so she loses one pass later (704.5a).
source: CR 800.4a, 704.5a
tags: [leaving]
cards:
  Unyielding Patron:
    type: Creature — Angel
    cost: "{4}{W}{W}"
    power: 3
    toughness: 3
    text: You can't lose the game and your opponents can't win the game.
players:
  - name: Ann
    life: 0
    battlefield:
      - {id: saint, card: Unyielding Patron, owner: Bob}
  - {name: Bob, life: 0}
  - name: Cat
expect:
  result: win
  winners: [Cat]
  passes: [["704.5a"], ["704.5a"]]
