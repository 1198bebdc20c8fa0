title: A card name is chosen and searched for
note: Both Elks are exiled.
source: CR 201.4
tags: [values]
cards:
  Strike the Name: {type: Sorcery, cost: '{1}', text: 'Choose a nonland card name. Search target opponent''s graveyard, hand,
      and library for any number of cards with that name and exile them. Then that player shuffles.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Strike the Name}
  - name: Bob
    hand:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
    library:
      - {id: elk2, card: Dale Elk}
      - {id: forest, card: Forest}
actions:
  - cast:
      player: Ann
      object: it
      targets: [Bob]
  - {resolve: all}
choices:
  - {ask: name, pick: Dale Elk}
  - ask: choose
    pick: [elk, elk2]
expect:
  objects:
    newt: {zone: hand}
    elk: {zone: exile}
    elk2: {zone: exile}
  unread: []
  question: null
