title: Text about the mana spent is reported where mana is not tracked
note: Which mana paid (601.2h) is not known.
source: CR 601.2h
tags: [casting, mana, near-miss]
cards:
  Pure Tonic: {type: Sorcery, cost: "{1}{W}", text: "You gain 2 life. If {W}{W} was spent to cast this spell, draw a card."}
players:
  - name: Ann
    hand:
      - {id: adam, card: Pure Tonic}
  - name: Bob
actions:
  - cast: {player: Ann, object: adam}
  - resolve: all
expect:
  status: settled
  refused: []
  unread: [adam]
