title: Bargain cannot sacrifice a nontoken creature
note: It takes an artifact, an enchantment or a token (702.166a).
source: CR 702.166a
tags: [casting, additional-costs, near-miss]
cards:
  Hard Deal: {type: Sorcery, cost: "{B}", text: "Bargain\nYou gain 2 life. If this spell was bargained, draw a card."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: barg, card: Hard Deal}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: barg, with: [bargain]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
