title: A cost counts the colors of the commander
note: Its color identity is white (903.4).
source: CR 903.4
tags: [casting, activating]
variants: [commander]
cards:
  Map Room: {type: Land, text: "{T}, Pay life equal to the number of colors in your commanders' color identity: Draw a card."}
  Duke Orrin: {type: Legendary Creature — Human, cost: "{1}{W}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: war, card: Map Room}
    command:
      - {id: duke, card: Duke Orrin, commander: true}
  - name: Bob
actions:
  - activate: {player: Ann, object: war}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 39, hand: 1}
  unread: []
