title: A commander costs two more for each earlier cast
note: It was cast twice (903.8).
source: CR 903.8
tags: [casting, total-cost]
options: {mana: tracked}
variants: [commander]
cards:
  Duke Orrin: {type: Legendary Creature — Human, cost: "{1}{W}", power: 2, toughness: 2}
players:
  - name: Ann
    command:
      - {id: duke, card: Duke Orrin, commander: true, commanderCasts: 2}
    mana: {W: 6}
  - name: Bob
actions:
  - cast: {player: Ann, object: duke}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {}}
  unread: []
