title: A manifested megamorph turned up for its mana cost gets no counter
note: The counter needs the megamorph cost (702.37b, 701.40c).
source: CR 702.37b, 701.40c
tags: [casting, face-down, near-miss]
cards:
  Shape the Unseen: {type: Sorcery, cost: "{1}{G}", text: Manifest the top card of your library.}
  Veiled Elk: {type: Creature — Elk, cost: "{3}{G}", power: 3, toughness: 3, text: "Megamorph {G}"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: mani, card: Shape the Unseen}
    library:
      - {id: mega, card: Veiled Elk}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: mani}
  - resolve: all
  - turnFaceUp: {player: Ann, object: mega, with: manifest}
expect:
  status: settled
  refused: []
  objects:
    mega: {faceDown: false, power: 3, toughness: 3}
  unread: []
