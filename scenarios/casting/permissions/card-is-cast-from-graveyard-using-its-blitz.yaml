title: A card is cast from the graveyard using its blitz
note: Its own ability allows that (601.3).
source: CR 601.3
tags: [casting, permissions]
cards:
  Stubborn Rider: {type: Creature — Warrior, cost: "{1}{B}", power: 3, toughness: 2, text: "Blitz {2}{B}\nYou may cast this card from your graveyard using its blitz ability."}
players:
  - name: Ann
    graveyard:
      - {id: under, card: Stubborn Rider}
  - name: Bob
actions:
  - cast: {player: Ann, object: under, with: [blitz]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    under: {zone: battlefield}
  unread: []
