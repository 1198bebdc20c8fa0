title: A discard at random from known cards is assumed
note: >-
  Either of Bob's cards could go (701.9b), so the verdict shows one outcome and says so.
source: CR 701.9b
tags: [assumed]
cards:
  Stray Thought:
    type: Sorcery
    cost: '{B}'
    text: Target opponent discards a card at random.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    hand:
      - {id: spell, card: Stray Thought}
  - name: Bob
    hand:
      - Dale Elk
      - Island
actions:
  - cast: {player: Ann, object: spell, targets: [Bob]}
  - resolve: all
expect:
  assumed: [Bob]
  players: {Bob: {hand: 1, graveyard: 1}}
