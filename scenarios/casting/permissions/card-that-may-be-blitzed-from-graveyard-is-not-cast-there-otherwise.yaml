title: A card that may be blitzed from the graveyard is not cast there otherwise
note: The permission is for that cost (601.3).
source: CR 601.3
tags: [casting, permissions, near-miss]
cards:
  Stubborn Rider: {type: Creature — Warrior, cost: "{1}{B}", power: 3, toughness: 2, text: "Blitz {2}{B}\nYou may cast this card from your graveyard using its blitz ability."}
players:
  - name: Ann
    graveyard:
      - {id: under, card: Stubborn Rider}
  - name: Bob
actions:
  - cast: {player: Ann, object: under}
expect:
  status: settled
  refused: [1]
  unread: []
