title: A commander cast from the hand is not taxed
note: The tax is for casting from the command zone (903.8).
source: CR 903.8
tags: [casting, total-cost, near-miss]
options: {mana: tracked}
variants: [commander]
cards:
  Duke Orrin: {type: Legendary Creature — Human, cost: "{1}{W}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: duke, card: Duke Orrin, commander: true, commanderCasts: 2}
    mana: {W: 6}
  - name: Bob
actions:
  - cast: {player: Ann, object: duke}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {W: 4}}
  unread: []
