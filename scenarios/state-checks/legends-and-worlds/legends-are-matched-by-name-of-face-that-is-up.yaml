title: Legends are matched by the name of the face that is up
note: A transformed legend has only its back face's name (712.8e), so 704.5j pairs the two that show their fronts.
source: CR 712.8e, 704.5j
tags: [state-checks, legends-and-worlds]
cards:
  "Hesper, Bound":
    type: Legendary Creature — Human Werewolf
    cost: "{1}{G}"
    power: 2
    toughness: 2
    back: {name: "Hesper, Unbound", type: Legendary Creature — Werewolf, colors: [G], power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: turned, card: "Hesper, Bound", face: back}
      - {id: kept, card: "Hesper, Bound"}
      - {id: spare, card: "Hesper, Bound"}
  - name: Bob
choices:
  - {ask: legend, about: "Hesper, Bound", pick: kept}
expect:
  status: settled
  objects:
    turned: {zone: battlefield}
    kept: {zone: battlefield}
    spare: {zone: graveyard}
  passes: [["704.5j"]]
